"""The task API as a team would usually write it, for the benchmark to compare with."""
import os
import uuid
from datetime import date, datetime, timedelta, timezone
from typing import Dict, List, Optional

import jwt
from fastapi import Depends, FastAPI, HTTPException, Query
from fastapi.security import OAuth2PasswordBearer
from pydantic import BaseModel, Field
from sqlalchemy import Boolean, Column, Date, DateTime, Integer, String, Text, create_engine, func, or_
from sqlalchemy.dialects.postgresql import ARRAY, JSONB, UUID
from sqlalchemy.orm import Session, declarative_base, sessionmaker

engine = create_engine(os.environ["DATABASE_URL"], pool_size=20)
open_session = sessionmaker(bind=engine, autoflush=False)
Base = declarative_base()


def now():
    return datetime.now(timezone.utc)


class User(Base):
    __tablename__ = "users"
    __table_args__ = {"schema": "baseline"}
    id = Column(UUID, primary_key=True)
    username = Column(String)
    email = Column(String)
    is_active = Column(Boolean)


class Task(Base):
    __tablename__ = "tasks"
    __table_args__ = {"schema": "baseline"}
    id = Column(UUID, primary_key=True, default=lambda: str(uuid.uuid4()))
    workspace_id = Column(UUID)
    owner_id = Column(UUID)
    title = Column(String)
    description = Column(Text)
    completed = Column(Boolean)
    completed_at = Column(DateTime(timezone=True))
    priority = Column(String, default="none")
    due_date = Column(Date)
    due_at = Column(DateTime(timezone=True))
    tags = Column(ARRAY(Text), default=list)
    project_id = Column(UUID)
    parent_id = Column(UUID)
    assignee_id = Column(UUID)
    extra = Column("metadata", JSONB, default=dict)
    created_at = Column(DateTime(timezone=True), default=now)
    updated_at = Column(DateTime(timezone=True), default=now, onupdate=now)
    version = Column(Integer, default=1)


class TaskIn(BaseModel):
    title: str = Field(min_length=1, max_length=500)
    description: Optional[str] = None
    completed: bool = False


class TaskPatch(BaseModel):
    title: Optional[str] = None
    description: Optional[str] = None
    completed: Optional[bool] = None


class TaskOut(BaseModel):
    id: str
    workspace_id: str
    owner_id: str
    title: str
    description: Optional[str]
    completed: bool
    completed_at: Optional[datetime]
    priority: str
    due_date: Optional[date]
    due_at: Optional[datetime]
    tags: List[str]
    project_id: Optional[str]
    parent_id: Optional[str]
    assignee_id: Optional[str]
    metadata: Dict[str, str] = Field(alias="extra")
    created_at: datetime
    updated_at: datetime
    version: int

    class Config:
        orm_mode = True


def get_db():
    with open_session() as db:
        yield db


def current_user(token: str = Depends(OAuth2PasswordBearer("token")), db: Session = Depends(get_db)):
    user = db.get(User, jwt.decode(token, os.environ["JWT_SECRET"], algorithms=["HS256"])["sub"])
    if not user or not user.is_active:
        raise HTTPException(401)
    return user


def own_task(db, user, task_id):
    task = db.query(Task).filter(Task.id == task_id, Task.owner_id == user.id).first()
    if not task:
        raise HTTPException(404)
    return task


app = FastAPI()
ONE = {"response_model": TaskOut, "response_model_by_alias": False}
SORTS = {name: getattr(Task, name) for name in ["created_at", "updated_at", "completed"]}
SORTS["title"] = Task.title.collate("und-x-icu")


@app.get("/tasks", response_model=List[TaskOut], response_model_by_alias=False)
def list_tasks(
    completed: Optional[bool] = None,
    search: Optional[str] = None,
    sort_by: str = "created_at",
    order: str = "desc",
    skip: int = Query(0, ge=0),
    limit: int = Query(20, ge=1, le=100),
    user: User = Depends(current_user),
    db: Session = Depends(get_db),
):
    query = db.query(Task).filter(Task.owner_id == user.id)
    if completed is not None:
        query = query.filter(Task.completed == completed)
    if search:
        query = query.filter(or_(Task.title.ilike(f"%{search}%"), Task.description.ilike(f"%{search}%")))
    column = SORTS.get(sort_by, Task.created_at)
    return query.order_by(column.desc() if order == "desc" else column.asc()).offset(skip).limit(limit).all()


@app.get("/tasks/stats")
def stats(user: User = Depends(current_user), db: Session = Depends(get_db)):
    def count(*conditions):
        return db.query(func.count()).select_from(Task).filter(Task.owner_id == user.id, *conditions).scalar()

    today = now().replace(hour=0, minute=0, second=0, microsecond=0)
    total, completed = count(), count(Task.completed)
    return {
        "total": total,
        "completed": completed,
        "pending": total - completed,
        "completion_rate": int(completed * 10000 / total + 0.5) / 100 if total else 0,
        "created_today": count(Task.created_at >= today),
        "created_this_week": count(Task.created_at >= today - timedelta(days=today.weekday())),
    }


@app.get("/tasks/{task_id}", **ONE)
def get_task(task_id: str, user: User = Depends(current_user), db: Session = Depends(get_db)):
    return own_task(db, user, task_id)


@app.post("/tasks", status_code=201, **ONE)
def create_task(body: TaskIn, user: User = Depends(current_user), db: Session = Depends(get_db)):
    task = Task(**body.dict(), owner_id=user.id, workspace_id=user.id, completed_at=now() if body.completed else None)
    db.add(task)
    db.commit()
    db.refresh(task)
    return task


@app.patch("/tasks/{task_id}", **ONE)
def update_task(task_id: str, body: TaskPatch, user: User = Depends(current_user), db: Session = Depends(get_db)):
    task = own_task(db, user, task_id)
    for name, value in body.dict(exclude_unset=True).items():
        setattr(task, name, value)
    task.completed_at = (task.completed_at or now()) if task.completed else None
    task.version += 1
    db.commit()
    db.refresh(task)
    return task
