"""As much of the task API as the benchmark asks for, as a team that knows FastAPI would write it."""
from datetime import datetime, time, timezone
from typing import Annotated, Literal
from uuid import UUID

from fastapi import FastAPI, HTTPException, Query
from sqlalchemy import func, insert, or_, select, update

from access import Db, Reader, Writer
from models import Task, now
from schemas import Group, Listing, TaskIn, TaskOut, TaskPatch

app = FastAPI()


def conditions(query: Listing):
    for name in ("completed", "project_id", "assignee_id"):
        if (value := getattr(query, name)) is not None:
            yield getattr(Task, name) == value
    if query.tag:
        yield Task.tags.contains([query.tag])
    if query.search:
        yield or_(*(text.icontains(query.search, autoescape=True) for text in (Task.title, Task.description)))
    if query.due_before:
        local, utc = (datetime.combine(query.due_before, time(), zone) for zone in (query.tz, timezone.utc))
        # The first is the range for the index, and the second is exact.
        yield Task.due < max(local, utc)
        yield or_(Task.due_date < query.due_before, Task.due_at < local)


def order(keys: list[str]):
    for key in keys:
        column = getattr(Task, key.lstrip("-"))
        yield column.desc() if key.startswith("-") else column
    yield Task.id.desc() if keys[-1].startswith("-") else Task.id


def found(task: Task | None):
    if not task:
        raise HTTPException(404)
    return task


@app.get("/tasks", response_model=list[TaskOut])
@app.get("/v2/tasks", response_model=list[TaskOut])
async def list_tasks(query: Annotated[Listing, Query()], caller: Reader, db: Db):
    matches = select(Task).where(Task.workspace_id == caller.workspace_id, *conditions(query))
    return (await db.scalars(matches.order_by(*order(query.sort)).offset(query.skip).limit(query.limit))).all()


@app.get("/tasks/groups", response_model=list[Group])
async def count_tasks(group_by: Literal["project"], completed: bool, caller: Reader, db: Db):
    counts = select(Task.project_id.label("key"), func.count().label("count")).group_by(Task.project_id)
    rows = await db.execute(counts.where(Task.workspace_id == caller.workspace_id, Task.completed == completed))
    return rows.mappings().all()


@app.get("/tasks/{task_id}", response_model=TaskOut)
async def get_task(task_id: UUID, caller: Reader, db: Db):
    return found(await db.scalar(select(Task).where(Task.id == task_id, Task.workspace_id == caller.workspace_id)))


@app.post("/tasks", status_code=201, response_model=TaskOut)
async def create_task(body: TaskIn, caller: Writer, db: Db):
    values = {**body.model_dump(), "workspace_id": caller.workspace_id, "owner_id": caller.user_id}
    return await db.scalar(insert(Task).values(values).returning(Task))


@app.patch("/tasks/{task_id}", response_model=TaskOut)
async def update_task(task_id: UUID, body: TaskPatch, caller: Writer, db: Db):
    changes = body.model_dump(exclude_unset=True)
    if "completed" in changes:
        changes["completed_at"] = func.coalesce(Task.completed_at, now()) if body.completed else None
    change = update(Task).where(Task.id == task_id, Task.workspace_id == caller.workspace_id)
    return found(await db.scalar(change.values(**changes, version=Task.version + 1).returning(Task)))
