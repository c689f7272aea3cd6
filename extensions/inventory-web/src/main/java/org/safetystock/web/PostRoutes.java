package org.safetystock.web;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.jetty.util.Fields;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Term;
import org.safetystock.service.Ordering;
import org.safetystock.service.PlanEntry;
import org.safetystock.web.call.Flag;
import org.safetystock.web.folder.Answers;
import org.safetystock.web.folder.EditsFile;
import org.safetystock.web.folder.InputKind;
import org.safetystock.web.folder.Upload;
import org.safetystock.web.orders.OrderEdit;
import org.safetystock.web.typed.TypedQuantity;
import org.safetystock.web.typed.TypedValue;
import org.safetystock.web.view.FormView;
import org.safetystock.web.work.Workspace;

/** What the page can change, each by the name of its route. The caller holds the workspace. */
record PostRoutes(Workspace workspace, Asked asked) {
  private static final String ANYWAY = "--order-anyway";

  /** Returns whether there is such a route. */
  boolean apply(String route, String seen, Fields form) throws IOException {
    switch (route) {
      case "example" -> workspace.showExample(asked.is("show"));
      case "cancel" -> workspace.cancel();
      case "restart" -> workspace.restart();
      default -> {
        workspace.require(seen);
        return change(route, form);
      }
    }
    return true;
  }

  private boolean change(String route, Fields form) throws IOException {
    String file = asked.text("file");
    switch (route) {
      case "answer" -> {
        Map<String, List<String>> flags = flags(form, flag -> Answers.FLAGS.contains(flag.name()));
        workspace.drops().answer(file, answers -> answers.with(flags));
      }
      case "role" -> workspace.drops().answer(file, this::withRole);
      case "confirm" -> workspace.drops().confirm(file, kind());
      case "remove" -> workspace.drops().remove(file);
      case "put-back" -> workspace.drops().undo();
      case "settings" -> workspace.set(flags(form, FormView::offers));
      case "edit" -> edit(form);
      case "remove-old-quantities" ->
          new EditsFile(workspace.folder()).removeOldQuantities(workspace.shown().day());
      case "place" -> workspace.place(asked.query().getValue("supplier"));
      case "change-order" -> changeOrder(Objects.toString(form.getValue("value"), ""));
      case "undo" -> workspace.changeBook(book -> new Ordering(book).undo());
      case "make" -> workspace.make(asked.product());
      default -> {
        return false;
      }
    }
    return true;
  }

  void drop(Upload upload, String seen) throws IOException {
    workspace.require(seen);
    if (workspace.book().numbers().stream().anyMatch(upload.name()::startsWith)) {
      throw new InputException(
          upload.name()
              + " is an order that was placed here, and is counted already: see it under Orders");
    }
    workspace.drops().drop(kind(), upload, asked.text("replaces").lines().toList());
    // It was meant for one day's plan.
    if (!workspace.folder().values(ANYWAY).isEmpty()) {
      workspace.folder().set(Map.of(ANYWAY, List.of()));
    }
  }

  private void changeOrder(String typed) {
    OrderEdit edit = asked.oneOf("edit", List.of(OrderEdit.values()), OrderEdit::name);
    Ordering.Lines lines = new Ordering.Lines(asked.text("number"), asked.query().getValue("sku"));
    workspace.changeBook(
        book ->
            edit.apply(
                book,
                lines,
                typed,
                TypedValue.day(asked.text("on")),
                asked.text("dated").equals("true")));
  }

  private InputKind kind() {
    return asked.oneOf("kind", InputKind.all(workspace.folder().flags()), InputKind::name);
  }

  private Answers withRole(Answers answers) {
    String column = String.valueOf(asked.number("column"));
    Answers others = answers.withoutRole(List.of(column, asked.text("header")));
    return asked.text("role").equals("?") ? others : others.withRole(column, asked.text("role"));
  }

  private Map<String, List<String>> flags(Fields form, Predicate<Flag> isAllowed) {
    Map<String, List<String>> changes = new LinkedHashMap<>();
    for (Fields.Field field : form) {
      Flag flag = workspace.folder().flags().get(field.getName());
      if (flag == null || !isAllowed.test(flag)) {
        throw new InputException(field.getName() + " cannot be set from the page");
      }
      changes.put(
          flag.name(),
          field.getValues().stream()
              .map(TypedValue.of(flag)::read)
              .filter(text -> !text.isEmpty())
              .toList());
    }
    return changes;
  }

  private void edit(Fields form) {
    PlanEntry entry = workspace.shown().entry(asked.key());
    Map<String, String> terms = new LinkedHashMap<>();
    for (Fields.Field field : form) {
      Flag flag = workspace.folder().flags().get(Origin.FLAGS.cell(field.getName()));
      Term term = Term.named(field.getName()).orElse(null);
      if (term == null || flag == null) {
        throw new InputException(field.getName() + " is no term");
      }
      terms.put(
          field.getName(),
          term == Term.ORDER_OVERRIDE
              ? TypedQuantity.read(field.getValue(), entry.packing(), asked.is("insists"))
              : TypedValue.of(flag).read(field.getValue()));
    }
    workspace.edit(entry, terms);
  }
}
