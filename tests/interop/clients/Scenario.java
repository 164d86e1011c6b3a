// Run by other-languages.test.ts, against the client that it generates. Prints what it read.
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import org.openapitools.client.*;
import org.openapitools.client.api.*;
import org.openapitools.client.model.*;

public class Scenario {
  /** The method takes all its parameters by position, so they are given here by name. */
  static TaskPage list(TasksApi tasks, List<String> tag, String filter, String tz, String cursor) throws ApiException {
    return tasks.listTasksByCursor(
        null, null, null, null, null, null, null, tag, null, null, null, null, null, null, null, null, null, null, null, null,
        null, null, null, null, null, null, null, null, null, filter, null, tz, List.of(SortKey.CreatedAtAsc), null, 2, cursor,
        null, null, null);
  }

  public static void main(String[] arguments) throws Exception {
    var client = new ApiClient().setBasePath(System.getenv("API"));
    var accounts = new AccountsApi(client);
    var tasks = new TasksApi(client);
    var login = new Login().username(System.getenv("USERNAME")).password("correct horse battery");
    client.setBearerToken(accounts.login(login).getAccessToken());

    var seen = new HashMap<String, Object>();
    var listed = new ArrayList<Task>();
    var pages = 0;
    for (String cursor = null; pages == 0 || cursor != null; pages++) {
      var page = list(tasks, null, null, null, cursor);
      listed.addAll(page.getData());
      cursor = page.getNextCursor();
    }
    seen.putAll(Map.of("email", accounts.getMe().getEmail(), "pages", pages, "listed", listed));
    seen.put("changes", new SyncApi(client).listChanges(null, null, null).getData().size());
    seen.put("history", new HistoryApi(client).listHistory(null, null, null, null, null, null).getData().size());

    new FieldsApi(client).createField(new FieldCreate().key("budget").name("Budget").type(FieldType.NUMBER), null, null);
    tasks.createTask(new TaskCreate().title("One tag").tags(List.of("home")), null, null);
    var tags = List.of("home", "salt, pepper");
    var both = new TaskCreate().title("Both").tags(tags).description("Kept").dueDate(LocalDate.of(2026, 3, 5));
    var id = tasks.createTask(both, null, null).getId();
    seen.put("filtered", list(tasks, tags, "due < today + 1d", null, null).getData().stream().map(Task::getTitle).toList());
    seen.put("patched", tasks.updateTask(id, new TaskChanges().priority(Priority.HIGH), null, null, null, null, null));
    var request = tasks.updateTaskCall(id, new TaskChanges(), null, null, null, null, null, null).request();
    var clearing = RequestBody.create("{\"due_date\": null}", MediaType.get("application/json"));
    client.execute(client.getHttpClient().newCall(request.newBuilder().patch(clearing).build()));
    tasks.updateTask(id, new TaskChanges().putFieldsItem("budget", 12.5), null, null, null, null, null);

    var attachments = new AttachmentsApi(client);
    var attachment = attachments.createAttachment(id, new File(System.getenv("FILE")), null, null, null, null, null);
    var saved = attachments.downloadAttachment(id, attachment.getId(), null, null, null, null).toPath();
    seen.put("file", List.of(attachment.getName(), HexFormat.of().formatHex(Files.readAllBytes(saved))));
    Files.delete(saved);
    try {
      list(tasks, null, null, "Nowhere", null);
    } catch (ApiException refusal) {
      seen.put("problem", Problem.fromJson(refusal.getResponseBody()));
    }

    new PrintStream(System.out, true, "UTF-8").println(JSON.getGson().toJson(seen));
  }
}
