package org.safetystock.web.call;

import java.util.List;
import java.util.Map;
import org.safetystock.io.settings.Argument;
import org.safetystock.optimizer.Planner;
import org.safetystock.service.PlanRequest;

/** The flags of {@code plan}, in which the page keeps its settings. */
public interface CallSyntax {
  /** Returns the planner of the installed models. */
  Planner planner();

  /** Returns the flags, by name and in the order of their help. */
  Map<String, Flag> flags();

  /** Returns the arguments that any call needs to find those models. */
  List<Argument> pluginArguments();

  /**
   * Returns what these flags ask for. Those that name outputs play no part.
   *
   * @throws org.safetystock.api.InputException if one is wrong
   */
  PlanRequest request(List<String> words);
}
