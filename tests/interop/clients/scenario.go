// Run by other-languages.test.ts, against the client that it generates. Prints what it read.
package main

import (
	"bytes"
	"context"
	"encoding/hex"
	"encoding/json"
	"net/http"
	"os"
	"strings"
	"time"

	api "example.com/app/taskwright"
	"github.com/oapi-codegen/runtime/types"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func to[T any](value T) *T { return &value }

func main() {
	ctx := context.Background()
	login := api.Login{Username: os.Getenv("USERNAME"), Password: "correct horse battery"}
	token := must(must(api.NewClientWithResponses(os.Getenv("API"))).LoginWithResponse(ctx, login)).JSON200
	client := must(api.NewClientWithResponses(os.Getenv("API"), api.WithRequestEditorFn(
		func(_ context.Context, request *http.Request) error {
			request.Header.Set("Authorization", "Bearer "+token.AccessToken)
			return nil
		})))

	pages, listed := 0, []api.Task{}
	query := api.ListTasksByCursorParams{Limit: to(2), Sort: &[]api.SortKey{api.CreatedAtAsc}}
	for pages == 0 || query.Cursor != nil {
		page := must(client.ListTasksByCursorWithResponse(ctx, &query)).JSON200
		pages, listed, query.Cursor = pages+1, append(listed, page.Data...), page.NextCursor
	}
	seen := map[string]any{
		"email":   must(client.GetMeWithResponse(ctx)).JSON200.Email,
		"pages":   pages,
		"listed":  listed,
		"changes": len(must(client.ListChangesWithResponse(ctx, nil)).JSON200.Data),
		"history": len(must(client.ListHistoryWithResponse(ctx, nil)).JSON200.Data),
	}

	must(client.CreateFieldWithResponse(ctx, nil, api.FieldCreate{Key: "budget", Name: "Budget", Type: api.FieldTypeNumber}))
	must(client.CreateTaskWithResponse(ctx, nil, api.TaskCreate{Title: "One tag", Tags: &[]string{"home"}}))
	tags, due := []string{"home", "salt, pepper"}, types.Date{Time: time.Date(2026, 3, 5, 0, 0, 0, 0, time.UTC)}
	both := api.TaskCreate{Title: "Both", Tags: &tags, Description: to("Kept"), DueDate: &due}
	id := must(client.CreateTaskWithResponse(ctx, nil, both)).JSON201.Id
	search := api.ListTasksByCursorParams{TagFilter: &tags, Filter: to("due < today + 1d")}
	titles := []string{}
	for _, task := range must(client.ListTasksByCursorWithResponse(ctx, &search)).JSON200.Data {
		titles = append(titles, task.Title)
	}
	seen["filtered"] = titles
	seen["patched"] = must(client.UpdateTaskWithResponse(ctx, id, nil, api.TaskChanges{Priority: to(api.High)})).JSON200
	must(client.UpdateTaskWithBodyWithResponse(ctx, id, nil, "application/json", strings.NewReader(`{"due_date": null}`)))
	must(client.UpdateTaskWithResponse(ctx, id, nil, api.TaskChanges{Fields: &api.FieldValuesInput{"budget": 12.5}}))

	scan, name := bytes.NewReader(must(os.ReadFile(os.Getenv("FILE")))), api.CreateAttachmentParams{Name: to("scan.bin")}
	attachment := must(client.CreateAttachmentWithBodyWithResponse(ctx, id, &name, "application/octet-stream", scan)).JSON201
	content := must(client.DownloadAttachmentWithResponse(ctx, id, attachment.Id, nil)).Body
	seen["file"] = []string{attachment.Name, hex.EncodeToString(content)}
	nowhere := api.ListTasksByCursorParams{Tz: to("Nowhere")}
	seen["problem"] = must(client.ListTasksByCursorWithResponse(ctx, &nowhere)).ApplicationproblemJSON422

	must(os.Stdout.Write(must(json.Marshal(seen))))
}
