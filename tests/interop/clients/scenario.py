"""Run by other-languages.test.ts, against the client that it generates. Prints what it read."""
import json
import os

import taskwright as api

configuration = api.Configuration(host=os.environ["API"])
client = api.ApiClient(configuration)
accounts, tasks = api.AccountsApi(client), api.TasksApi(client)
token = accounts.login(api.Login(username=os.environ["USERNAME"], password="correct horse battery"))
configuration.access_token = token.access_token


def walk(**query):
    page = tasks.list_tasks_by_cursor(limit=2, **query)
    return [page.data] + (walk(**{**query, "cursor": page.next_cursor}) if page.next_cursor else [])


pages = walk(sort=["created_at"], expand=["owner", "counts"])
seen = {"email": accounts.get_me().email, "pages": len(pages), "listed": sum(pages, [])}
seen["changes"] = len(api.SyncApi(client).list_changes().data)
seen["history"] = len(api.HistoryApi(client).list_history().data)

tasks.create_task(api.TaskCreate(title="One tag", tags=["home"]))
task = tasks.create_task(
    api.TaskCreate(title="Both", tags=["home", "salt, pepper"], description="Kept", due_date="2026-03-05")
)
seen["filtered"] = [each.title for each in tasks.list_tasks(tag=["home", "salt, pepper"])]
seen["patched"] = tasks.update_task(task.id, api.TaskChanges(priority="high"))
seen["cleared"] = tasks.update_task(task.id, {"due_date": None})
attachments = api.AttachmentsApi(client)
attachment = attachments.create_attachment(task.id, os.environ["FILE"])
with open(attachments.download_attachment(task.id, attachment.id), "rb") as saved:
    seen["file"] = [attachment.name, saved.read().hex()]
try:
    tasks.list_tasks(tz="Nowhere")
except api.ApiException as refusal:
    seen["problem"] = json.loads(refusal.body)

print(json.dumps(client.sanitize_for_serialization(seen)))
