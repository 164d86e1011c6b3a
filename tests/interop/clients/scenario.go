// Run by other-languages.test.ts, against the client that it generates. Prints what it read.
package main

import (
	"context"
	"encoding/hex"
	"encoding/json"
	"net/http"
	"os"

	api "example.com/app/taskwright"
)

func must[T any](value T, _ *http.Response, err error) T {
	if refusal, ok := err.(api.GenericOpenAPIError); ok {
		panic(refusal.Error() + ": " + string(refusal.Body()))
	} else if err != nil {
		panic(err)
	}
	return value
}

func main() {
	configuration := api.NewConfiguration()
	configuration.Servers = api.ServerConfigurations{{URL: os.Getenv("API")}}
	client := api.NewAPIClient(configuration)
	tasks := client.TasksApi
	login := api.Login{Username: os.Getenv("USERNAME"), Password: "correct horse battery"}
	token := must(client.AccountsApi.Login(context.Background()).Login(login).Execute())
	ctx := context.WithValue(context.Background(), api.ContextAccessToken, token.AccessToken)

	request := tasks.ListTasksByCursor(ctx).Limit(2).Sort([]api.SortKey{"created_at"}).Expand([]string{"owner", "counts"})
	page := must(request.Execute())
	listed, pages := page.Data, 1
	for ; page.NextCursor.Get() != nil; pages++ {
		page = must(request.Cursor(page.GetNextCursor()).Execute())
		listed = append(listed, page.Data...)
	}
	seen := map[string]any{"email": must(client.AccountsApi.GetMe(ctx).Execute()).Email, "pages": pages, "listed": listed}
	seen["changes"] = len(must(client.SyncApi.ListChanges(ctx).Execute()).Data)
	seen["history"] = len(must(client.HistoryApi.ListHistory(ctx).Execute()).Data)

	tags := []string{"home", "salt, pepper"}
	must(tasks.CreateTask(ctx).TaskCreate(api.TaskCreate{Title: "One tag", Tags: &[]string{"home"}}).Execute())
	both := api.TaskCreate{Title: "Both", Tags: &tags}
	both.SetDescription("Kept")
	both.SetDueDate("2026-03-05")
	task := must(tasks.CreateTask(ctx).TaskCreate(both).Execute())
	filtered := []string{}
	for _, each := range must(tasks.ListTasks(ctx).Tag(tags).Execute()) {
		filtered = append(filtered, each.Title)
	}
	seen["filtered"] = filtered

	var patch, clearing api.TaskChanges
	patch.SetPriority(api.PRIORITY_HIGH)
	seen["patched"] = must(tasks.UpdateTask(ctx, task.Id).TaskChanges(patch).Execute())
	clearing.SetDueDateNil()
	seen["cleared"] = must(tasks.UpdateTask(ctx, task.Id).TaskChanges(clearing).Execute())

	file, _ := os.Open(os.Getenv("FILE"))
	attachment := must(client.AttachmentsApi.CreateAttachment(ctx, task.Id).File(file).Execute())
	_, _, download := client.AttachmentsApi.DownloadAttachment(ctx, task.Id, attachment.Id).Execute()
	seen["file"] = []string{attachment.Name, hex.EncodeToString(download.(api.GenericOpenAPIError).Body())}

	_, _, err := tasks.ListTasks(ctx).Tz("Nowhere").Execute()
	var problem api.Problem
	json.Unmarshal(err.(api.GenericOpenAPIError).Body(), &problem)
	seen["problem"] = problem
	json.NewEncoder(os.Stdout).Encode(seen)
}
