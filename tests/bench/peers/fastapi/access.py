"""Each request's database session, and the member who makes it."""
import os
from typing import Annotated
from uuid import UUID

import jwt
from fastapi import Depends, Header, HTTPException
from fastapi.security import OAuth2PasswordBearer
from sqlalchemy.ext.asyncio import AsyncSession, async_sessionmaker, create_async_engine

from models import Member

engine = create_async_engine(
    # The variables PGHOST, PGUSER and so on name the database.
    "postgresql+asyncpg://",
    pool_size=16,
    # Every write is one statement, so no request needs to pay for BEGIN and COMMIT.
    isolation_level="AUTOCOMMIT",
    # One cached plan cannot suit both a common word and a rare one.
    connect_args={"server_settings": {"plan_cache_mode": "force_custom_plan"}},
)
open_session = async_sessionmaker(engine, expire_on_commit=False)


async def session():
    async with open_session() as db:
        yield db


Db = Annotated[AsyncSession, Depends(session)]


async def member(
    db: Db, token: Annotated[str, Depends(OAuth2PasswordBearer("token"))], x_workspace_id: Annotated[UUID, Header()]
):
    try:
        user_id = UUID(jwt.decode(token, os.environ["JWT_SECRET"], algorithms=["HS256"])["sub"])
    except jwt.InvalidTokenError:
        raise HTTPException(401)
    found = await db.get(Member, (x_workspace_id, user_id))
    if not found:
        raise HTTPException(404)
    return found


Reader = Annotated[Member, Depends(member)]


async def writer(caller: Reader):
    if caller.role == "viewer":
        raise HTTPException(403)
    return caller


Writer = Annotated[Member, Depends(writer)]
