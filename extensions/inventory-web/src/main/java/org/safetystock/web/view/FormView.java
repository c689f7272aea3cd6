package org.safetystock.web.view;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.safetystock.api.DemandMethod;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.Parameter;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.web.call.Flag;
import org.safetystock.web.folder.Answers;
import org.safetystock.web.folder.InputKind;

/** What can be set and dropped, from the options of {@code plan} and the installed models. */
public final class FormView {
  /** These say how to print, to place or to run, and mean nothing on a page. */
  private static final Set<String> NOT_OFFERED =
      Set.of("--format", "--help", "--version", "--verbose", "--threads", "--place", "--for");

  private FormView() {}

  /**
   * Whether the page may set a flag. It never names a path, so it can make nothing write to one.
   */
  public static boolean offers(Flag flag) {
    return !flag.takesPath() && !NOT_OFFERED.contains(flag.name());
  }

  public static Map<String, Object> of(Map<String, Flag> flags, Planner planner, long uploadLimit) {
    List<String> terms =
        Stream.concat(
                Stream.of(Term.values()).map(Term::toString),
                planner.models().stream()
                    .flatMap(m -> m.parameters().stream())
                    .map(Parameter::name))
            .distinct()
            .toList();
    return Map.of(
        "flags", flags.values().stream().filter(FormView::offers).map(FormView::flag).toList(),
        "terms", terms,
        "models", planner.models().stream().map(FormView::model).toList(),
        "methods", methods(planner),
        "defaultModel", planner.defaultModel().map(InventoryModel::id).orElse(""),
        "kinds", InputKind.all(flags).stream().map(FormView::kind).toList(),
        "uploadLimit", uploadLimit);
  }

  private static List<String> methods(Planner planner) {
    return Stream.concat(
            Stream.of(Method.values()).map(Method::toString),
            planner.methods().stream().map(DemandMethod::id))
        .distinct()
        .toList();
  }

  private static Map<String, Object> flag(Flag flag) {
    return Map.of(
        "name", flag.name(), "label", flag.label(), "help", flag.help(), "repeats", flag.repeats());
  }

  private static Map<String, Object> model(InventoryModel model) {
    return Map.of(
        "id", model.id(),
        "description", model.description(),
        "parameters", model.parameters().stream().map(FormView::parameter).toList());
  }

  private static Map<String, Object> parameter(Parameter parameter) {
    OptionalDouble usual = parameter.defaultValue();
    return Map.of(
        "name", parameter.name(),
        "help", parameter.description(),
        "isTerm", Term.named(parameter.name()).isPresent(),
        "usual", usual.isPresent() ? Rounded.units(usual.getAsDouble()) : "");
  }

  private static Map<String, Object> kind(InputKind kind) {
    return Map.of(
        "name", kind.name(),
        "help", kind.flag().help(),
        "many", kind.flag().repeats(),
        "roles", kind.roles(),
        "takesTerms", kind.takesTerms(),
        "flags", kind.isHistory() ? Answers.FLAGS : Answers.OF_ANY_FILE);
  }
}
