package org.safetystock.web;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.FormFields;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.ModelException;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Term;
import org.safetystock.web.call.Flag;
import org.safetystock.web.folder.EditsFile;
import org.safetystock.web.folder.InputCopies;
import org.safetystock.web.folder.InputKind;
import org.safetystock.web.folder.PlanFolder;
import org.safetystock.web.folder.StaleException;
import org.safetystock.web.folder.Upload;
import org.safetystock.web.view.FilesView;
import org.safetystock.web.view.FormView;
import org.safetystock.web.view.ListQuery;
import org.safetystock.web.view.PlanView;
import org.safetystock.web.view.StateView;
import org.safetystock.web.work.Job;
import org.safetystock.web.work.Product;
import org.safetystock.web.work.ProductJob;
import org.safetystock.web.work.Workspace;

/**
 * What the page can ask for. A POST names the revision that its page has seen in {@code If-Match},
 * and is answered with the new state.
 */
final class Routes extends Handler.Abstract {
  private final Workspace workspace;
  private final long uploadLimit;

  Routes(Workspace workspace, long uploadLimit) {
    this.workspace = workspace;
    this.uploadLimit = uploadLimit;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    answer(request).send(response);
    callback.succeeded();
    return true;
  }

  private Reply answer(Request request) throws IOException {
    String route = request.getHttpURI().getPath().replaceFirst("^/[^/]*/", "");
    try {
      Fields query = Request.extractQueryParameters(request);
      return HttpMethod.POST.is(request.getMethod())
          ? post(route, query, request)
          : get(route, query);
    } catch (StaleException stale) {
      return refusal(HttpStatus.CONFLICT_409, stale.getMessage());
    } catch (InputException | ModelException mistake) {
      return refusal(HttpStatus.BAD_REQUEST_400, mistake.getMessage());
    } catch (IOException | UncheckedIOException failure) {
      return refusal(
          HttpStatus.INTERNAL_SERVER_ERROR_500,
          "reading or writing stopped; check that the folder can be written to: "
              + failure.getMessage());
    }
  }

  private Reply refusal(int status, @Nullable String message) throws IOException {
    return Reply.json(status, Map.of("error", String.valueOf(message)));
  }

  private Reply get(String route, Fields query) throws IOException {
    return switch (route) {
      case "state" -> json(StateView.of(workspace));
      case "form" ->
          json(FormView.of(workspace.folder().flags(), workspace.planner(), uploadLimit));
      case "files" -> json(FilesView.of(workspace));
      case "list" -> json(new PlanView(workspace).list(listQuery(query)));
      case "line" -> json(new PlanView(workspace).line(key(query)));
      case "item" -> json(new PlanView(workspace).item(key(query)));
      case "download" -> Reply.download(made(product(query)));
      case "backtest" -> Reply.framed(made(Product.BACKTEST));
      default -> {
        Optional<Reply> file = PageFiles.find(route);
        yield file.isPresent() ? file.get() : unknown();
      }
    };
  }

  private Reply post(String route, Fields query, Request request) throws IOException {
    String seen = String.valueOf(request.getHeaders().get(HttpHeader.IF_MATCH));
    if (route.equals("upload")) {
      return upload(seen, query, request);
    }
    Fields form = FormFields.getFields(request);
    // The answer must carry the revision that this change made, and not a later one.
    synchronized (workspace) {
      switch (route) {
        case "remove" ->
            workspace.change(seen, folder -> new InputCopies(folder).remove(kind(query)));
        case "settings" -> workspace.change(seen, folder -> folder.set(settings(form, folder)));
        case "edit" -> workspace.edit(seen, key(query), terms(form));
        case "remove-old-quantities" ->
            workspace.change(
                seen, folder -> new EditsFile(folder).removeOldQuantities(workspace.shown().day()));
        case "make" -> workspace.make(seen, product(query));
        case "example" -> workspace.showExample(text(query, "show").equals("true"));
        case "cancel" -> workspace.cancel();
        case "restart" -> workspace.restart();
        default -> {
          return unknown();
        }
      }
      return json(StateView.of(workspace));
    }
  }

  private Reply upload(String seen, Fields query, Request request) throws IOException {
    InputKind kind = kind(query);
    String name = text(query, "name");
    if (request.getLength() > uploadLimit) {
      throw Upload.tooLarge(name, uploadLimit);
    }
    InputCopies copies = new InputCopies(workspace.folder());
    try (Upload upload = copies.receive(name, Request.asInputStream(request), uploadLimit)) {
      synchronized (workspace) {
        workspace.change(
            seen, folder -> copies.keep(kind, upload, text(query, "add").equals("true")));
        return json(StateView.of(workspace));
      }
    }
  }

  /** Refuses a term that no item could use, alone or beside the saved ones, before it is saved. */
  private Map<String, List<String>> settings(Fields form, PlanFolder folder) {
    Map<String, List<String>> changes = new LinkedHashMap<>();
    for (Fields.Field field : form) {
      Flag flag = folder.flags().get(field.getName());
      if (flag == null || !FormView.offers(flag)) {
        throw new InputException(field.getName() + " cannot be set from the page");
      }
      List<String> values =
          field.getValues().stream().map(String::strip).filter(text -> !text.isEmpty()).toList();
      changes.put(flag.name(), values);
    }
    Item.Builder terms = Item.builder("").origin(Origin.FLAGS);
    BiConsumer<String, String> set =
        (flag, value) ->
            Term.named(flag.replaceFirst("^--", "").replace('-', '_'))
                .ifPresent(term -> terms.set(term, value));
    folder.arguments().stream()
        .filter(saved -> !changes.containsKey(saved.flag()))
        .forEach(saved -> set.accept(saved.flag(), Objects.toString(saved.value(), "")));
    changes.forEach((flag, values) -> values.forEach(value -> set.accept(flag, value)));
    workspace.planner().checkDefaults(terms.build());
    return changes;
  }

  private static Map<String, String> terms(Fields form) {
    Map<String, String> terms = new LinkedHashMap<>();
    for (Fields.Field field : form) {
      if (Term.named(field.getName()).isEmpty()) {
        throw new InputException(field.getName() + " is no term");
      }
      terms.put(field.getName(), field.getValue().strip());
    }
    return terms;
  }

  private Path made(Product product) {
    ProductJob job = workspace.products().get(product);
    if (job == null || job.status() != Job.Status.DONE) {
      throw new InputException("the plan has changed since this was made: ask for it again");
    }
    return job.file();
  }

  private InputKind kind(Fields query) {
    return oneOf(InputKind.all(workspace.folder().flags()), InputKind::name, text(query, "kind"));
  }

  private static Product product(Fields query) {
    return oneOf(List.of(Product.values()), Product::toString, text(query, "product"));
  }

  private static <T> T oneOf(List<T> choices, Function<T, String> name, String wanted) {
    return choices.stream()
        .filter(choice -> name.apply(choice).equals(wanted))
        .findFirst()
        .orElseThrow(() -> new InputException("there is no such choice: " + wanted));
  }

  private static ListQuery listQuery(Fields query) {
    return new ListQuery(
        text(query, "show"),
        text(query, "kind"),
        query.getValue("supplier"),
        text(query, "search"),
        text(query, "sort"),
        Objects.requireNonNullElse(Ints.tryParse(text(query, "page")), 0));
  }

  private static ItemKey key(Fields query) {
    return new ItemKey(text(query, "sku"), text(query, "location"));
  }

  private static String text(Fields fields, String name) {
    return Objects.toString(fields.getValue(name), "");
  }

  private static Reply json(Object value) throws IOException {
    return Reply.json(HttpStatus.OK_200, value);
  }

  private Reply unknown() throws IOException {
    return refusal(HttpStatus.NOT_FOUND_404, "there is no such address");
  }
}
