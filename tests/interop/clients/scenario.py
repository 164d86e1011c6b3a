"""Run by other-languages.test.ts, against the client that it generates. Prints what it read."""
import datetime
import json
import os

from taskwright_client import AuthenticatedClient, Client, models
from taskwright_client.api.accounts import get_me, login
from taskwright_client.api.attachments import create_attachment, download_attachment
from taskwright_client.api.fields import create_field
from taskwright_client.api.history import list_history
from taskwright_client.api.sync import list_changes
from taskwright_client.api.tasks import create_task, list_tasks_by_cursor, update_task
from taskwright_client.types import UNSET, File

credentials = models.Login(username=os.environ["USERNAME"], password="correct horse battery")
token = login.sync(client=Client(os.environ["API"]), body=credentials)
client = AuthenticatedClient(os.environ["API"], token=token.access_token)

seen = {"email": get_me.sync(client=client).email, "pages": 0, "listed": []}
cursor = UNSET
while cursor is not None:
    page = list_tasks_by_cursor.sync(client=client, limit=2, sort=[models.SortKey.CREATED_AT_ASC], cursor=cursor)
    seen["pages"] += 1
    seen["listed"] += [task.to_dict() for task in page.data]
    cursor = page.next_cursor
seen["changes"] = len(list_changes.sync(client=client).data)
seen["history"] = len(list_history.sync(client=client).data)

create_field.sync(client=client, body=models.FieldCreate(key="budget", name="Budget", type_=models.FieldType.NUMBER))
create_task.sync(client=client, body=models.TaskCreate(title="One tag", tags=["home"]))
both = models.TaskCreate(title="Both", tags=["home", "salt, pepper"], description="Kept", due_date=datetime.date(2026, 3, 5))
task = create_task.sync(client=client, body=both)
found = list_tasks_by_cursor.sync(client=client, tag=["home", "salt, pepper"], filter_="due < today + 1d")
seen["filtered"] = [each.title for each in found.data]
seen["patched"] = update_task.sync(task.id, client=client, body=models.TaskChanges(priority=models.Priority.HIGH)).to_dict()
update_task.sync(task.id, client=client, body=models.TaskChanges(due_date=None))
update_task.sync(task.id, client=client, body=models.TaskChanges(fields=models.FieldValuesInput.from_dict({"budget": 12.5})))

with open(os.environ["FILE"], "rb") as scan:
    attachment = create_attachment.sync(task.id, client=client, body=models.AttachmentForm(file=File(scan, "scan.bin")))
seen["file"] = [attachment.name, download_attachment.sync(task.id, attachment.id, client=client).payload.read().hex()]
seen["problem"] = list_tasks_by_cursor.sync(client=client, tz="Nowhere").to_dict()

print(json.dumps(seen))
