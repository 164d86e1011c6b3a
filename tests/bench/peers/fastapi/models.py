"""The tables of tables.sql, for SQLAlchemy."""
from datetime import date, datetime, timezone
from uuid import UUID, uuid4

from sqlalchemy import DateTime, Enum, FetchedValue, MetaData, Text, Uuid
from sqlalchemy.dialects.postgresql import ARRAY, JSONB
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column

PRIORITY = Enum("none", "low", "medium", "high", "urgent", name="priority", schema="peer")


def now():
    return datetime.now(timezone.utc)


class Base(DeclarativeBase):
    metadata = MetaData(schema="peer")
    type_annotation_map = {datetime: DateTime(timezone=True), str: Text}


class Member(Base):
    __tablename__ = "members"
    workspace_id: Mapped[UUID] = mapped_column(primary_key=True)
    user_id: Mapped[UUID] = mapped_column(primary_key=True)
    role: Mapped[str]


class Task(Base):
    __tablename__ = "tasks"
    id: Mapped[UUID] = mapped_column(primary_key=True, default=uuid4)
    workspace_id: Mapped[UUID]
    owner_id: Mapped[UUID | None]
    title: Mapped[str]
    description: Mapped[str | None]
    completed: Mapped[bool] = mapped_column(default=False)
    completed_at: Mapped[datetime | None]
    priority: Mapped[str] = mapped_column(PRIORITY)
    due_date: Mapped[date | None]
    due_at: Mapped[datetime | None]
    due: Mapped[datetime | None] = mapped_column(server_default=FetchedValue(), deferred=True)
    recurrence: Mapped[dict | None] = mapped_column(JSONB(none_as_null=True))
    reminders: Mapped[list] = mapped_column(JSONB, default=list)
    tags: Mapped[list[str]] = mapped_column(ARRAY(Text))
    project_id: Mapped[UUID | None]
    section_id: Mapped[UUID | None]
    parent_id: Mapped[UUID | None]
    assignee_id: Mapped[UUID | None]
    # SQLAlchemy keeps the name "metadata" for itself.
    extra: Mapped[dict] = mapped_column("metadata", JSONB, default=dict)
    start_date: Mapped[date | None]
    estimate_minutes: Mapped[int | None]
    blocked_by: Mapped[list[UUID]] = mapped_column(ARRAY(Uuid), default=list)
    fields: Mapped[dict] = mapped_column(JSONB, default=dict)
    position: Mapped[str] = mapped_column(default=lambda: f"z{now().timestamp():.6f}")
    next_id: Mapped[UUID | None]
    created_at: Mapped[datetime] = mapped_column(default=now)
    updated_at: Mapped[datetime] = mapped_column(default=now, onupdate=now)
    version: Mapped[int] = mapped_column(default=1)
