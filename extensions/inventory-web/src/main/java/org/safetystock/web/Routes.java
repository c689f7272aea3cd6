package org.safetystock.web;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.FormFields;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.ModelException;
import org.safetystock.web.folder.InputCopies;
import org.safetystock.web.folder.StaleException;
import org.safetystock.web.folder.Upload;
import org.safetystock.web.orders.BookView;
import org.safetystock.web.orders.Documents;
import org.safetystock.web.typed.Question;
import org.safetystock.web.typed.TypedValue;
import org.safetystock.web.view.FilesView;
import org.safetystock.web.view.FormView;
import org.safetystock.web.view.HeldLists;
import org.safetystock.web.view.PlanView;
import org.safetystock.web.view.StateView;
import org.safetystock.web.work.PlanJob;
import org.safetystock.web.work.Workspace;

/**
 * What the page can ask for. A POST names the revision that its page has seen in {@code If-Match},
 * and is answered with the new state.
 */
final class Routes extends Handler.Abstract {
  private final Workspace workspace;
  private final long uploadLimit;
  private final HeldLists heldLists = new HeldLists();

  Routes(Workspace workspace, long uploadLimit) {
    this.workspace = workspace;
    this.uploadLimit = uploadLimit;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    // The connection is silent while a large file is read, and that is no stall.
    request.addIdleTimeoutListener(timeout -> false);
    answer(request).send(response, callback);
    return true;
  }

  private Reply answer(Request request) throws IOException {
    String route = request.getHttpURI().getPath().replaceFirst("^/[^/]*/", "");
    try {
      Asked asked = new Asked(Request.extractQueryParameters(request));
      return HttpMethod.POST.is(request.getMethod())
          ? post(route, asked, request)
          : get(route, asked);
    } catch (StaleException stale) {
      return Reply.refusal(HttpStatus.CONFLICT_409, stale.getMessage());
    } catch (Question question) {
      return Reply.json(
          HttpStatus.UNPROCESSABLE_ENTITY_422,
          Map.of(
              "error",
              String.valueOf(question.getMessage()),
              "choices",
              question.choices().stream()
                  .map(
                      choice ->
                          Map.of(
                              "label",
                              choice.label(),
                              "value",
                              choice.value(),
                              "insists",
                              choice.insists()))
                  .toList()));
    } catch (InputException | ModelException mistake) {
      return Reply.refusal(HttpStatus.BAD_REQUEST_400, mistake.getMessage());
    } catch (IOException | UncheckedIOException failure) {
      return Throwables.getRootCause(failure) instanceof TimeoutException
          ? Reply.refusal(
              HttpStatus.REQUEST_TIMEOUT_408,
              "the file stopped arriving, so nothing was changed: copy it to this computer, and drop it again")
          : Reply.refusal(
              HttpStatus.INTERNAL_SERVER_ERROR_500,
              "reading or writing stopped; check that the folder can be written to: "
                  + failure.getMessage());
    }
  }

  private Reply get(String route, Asked asked) throws IOException {
    return switch (route) {
      case "state" -> json(StateView.of(workspace));
      case "form" ->
          json(FormView.of(workspace.folder().flags(), workspace.planner(), uploadLimit));
      case "files" -> json(new FilesView(workspace).all());
      case "list" ->
          json(
              new PlanView(workspace, heldLists)
                  .list(asked.list(), asked.text("pass"), asked.number("page")));
      case "item" -> json(new PlanView(workspace, heldLists).item(asked.key(), asked.text("pass")));
      case "download" -> Reply.download(workspace.made(asked.product()));
      case "framed" -> Reply.framed(workspace.made(asked.product()));
      case "orders" -> json(orders(asked));
      case "order" -> json(new BookView(workspace).order(asked.text("number")));
      case "document" ->
          Reply.download(
              new Documents(workspace.book()).file(asked.text("number"), asked.text("name")));
      case "documents" ->
          Reply.download(new Documents(workspace.book()).zip(TypedValue.day(asked.text("day"))));
      case "day" -> json(TypedValue.day(asked.text("text")));
      default -> {
        Optional<Reply> file = PageFiles.find(route);
        yield file.isPresent() ? file.get() : unknown();
      }
    };
  }

  private Map<String, Object> orders(Asked asked) {
    synchronized (workspace) {
      Map<String, Object> book =
          new BookView(workspace).list(asked.text("show"), asked.number("page"));
      return workspace.planning().filter(PlanJob::isShown).isEmpty()
          ? Map.of("book", book)
          : Map.of("book", book, "plan", new PlanView(workspace, heldLists).totals());
    }
  }

  private Reply post(String route, Asked asked, Request request) throws IOException {
    String seen = String.valueOf(request.getHeaders().get(HttpHeader.IF_MATCH));
    PostRoutes changes = new PostRoutes(workspace, asked);
    if (route.equals("upload")) {
      try (Upload upload = receive(asked.text("name"), request)) {
        synchronized (workspace) {
          changes.drop(upload, seen);
          return json(StateView.of(workspace));
        }
      }
    }
    Fields form = FormFields.getFields(request);
    // The answer must carry the revision that this change made, and not a later one.
    synchronized (workspace) {
      return changes.apply(route, seen, form) ? json(StateView.of(workspace)) : unknown();
    }
  }

  private Upload receive(String name, Request request) throws IOException {
    if (request.getLength() > uploadLimit) {
      throw Upload.tooLarge(name, uploadLimit);
    }
    return new InputCopies(workspace.folder())
        .receive(name, Request.asInputStream(request), uploadLimit);
  }

  private static Reply json(Object value) throws IOException {
    return Reply.json(HttpStatus.OK_200, value);
  }

  private static Reply unknown() throws IOException {
    return Reply.refusal(HttpStatus.NOT_FOUND_404, "there is no such address");
  }
}
