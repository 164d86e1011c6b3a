"""What requests and answers hold."""
from datetime import date, datetime
from typing import Annotated, Literal
from uuid import UUID
from zoneinfo import ZoneInfo

from pydantic import BaseModel, ConfigDict, Field

Title = Annotated[str, Field(min_length=1, max_length=500)]
Description = Annotated[str, Field(max_length=20000)]
Priority = Literal["none", "low", "medium", "high", "urgent"]


class Listing(BaseModel):
    completed: bool | None = None
    project_id: UUID | None = None
    assignee_id: UUID | None = None
    tag: str | None = None
    search: str | None = Field(None, max_length=200)
    due_before: date | None = None
    tz: ZoneInfo = ZoneInfo("UTC")
    sort: list[Literal["created_at", "-created_at", "priority", "-priority", "due"]] = ["-created_at"]
    skip: int = Field(0, ge=0)
    limit: int = Field(20, ge=1, le=100)


class TaskIn(BaseModel):
    title: Title
    description: Description | None = None
    priority: Priority = "none"
    due_date: date | None = None
    due_at: datetime | None = None
    tags: list[str] = Field([], max_length=50)
    project_id: UUID | None = None
    assignee_id: UUID | None = None


class TaskPatch(BaseModel):
    title: Title = None
    description: Description | None = None
    completed: bool = None


class TaskOut(BaseModel):
    model_config = ConfigDict(from_attributes=True)
    id: UUID
    workspace_id: UUID
    owner_id: UUID | None
    title: str
    description: str | None
    completed: bool
    completed_at: datetime | None
    priority: Priority
    due_date: date | None
    due_at: datetime | None
    recurrence: dict | None
    reminders: list[dict]
    tags: list[str]
    project_id: UUID | None
    section_id: UUID | None
    parent_id: UUID | None
    assignee_id: UUID | None
    metadata: dict[str, str] = Field(validation_alias="extra")
    position: str
    next_id: UUID | None
    start_date: date | None
    estimate_minutes: int | None
    blocked_by: list[UUID]
    fields: dict
    created_at: datetime
    updated_at: datetime
    version: int


class Group(BaseModel):
    key: UUID | None
    count: int
