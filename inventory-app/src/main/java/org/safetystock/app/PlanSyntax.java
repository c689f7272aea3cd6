package org.safetystock.app;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.io.settings.Argument;
import org.safetystock.optimizer.Planner;
import org.safetystock.service.PlanRequest;
import org.safetystock.web.call.CallSyntax;
import org.safetystock.web.call.Flag;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Reads the page's settings as the command line does, with the models that are loaded. */
final class PlanSyntax implements CallSyntax {
  private final Context context;
  private final List<Path> plugins;
  private final Supplier<Map<String, Flag>> flags = Suppliers.memoize(this::findFlags);

  PlanSyntax(Context context, List<Path> plugins) {
    this.plugins = List.copyOf(plugins);
    this.context = context;
  }

  @Override
  public Planner planner() {
    return context.planner();
  }

  @Override
  public Map<String, Flag> flags() {
    return flags.get();
  }

  private CommandLine plan() {
    return Objects.requireNonNull(Main.commandLine(context, "plan").getSubcommands().get("plan"));
  }

  private Map<String, Flag> findFlags() {
    CommandSpec spec = plan().getCommandSpec();
    Map<String, Flag> found = new LinkedHashMap<>();
    for (OptionSpec option : spec.options()) {
      String name = option.longestName();
      String label = option.arity().max() == 0 ? "" : option.paramLabel();
      String help = String.join(" ", option.description()).replace("%%", "%");
      if (!option.hidden()) {
        found.put(
            name, new Flag(name, label, help, Call.takesPath(spec, name), option.isMultiValue()));
      }
    }
    return found;
  }

  @Override
  public List<Argument> pluginArguments() {
    return plugins.stream()
        .map(path -> new Argument(PluginFolder.FLAG, path.toAbsolutePath().toString()))
        .toList();
  }

  @Override
  public PlanRequest request(List<String> words) {
    CommandLine plan = plan();
    try {
      plan.getParent()
          .parseArgs(Stream.concat(Stream.of("plan"), words.stream()).toArray(String[]::new));
      return plan.<PlanCommand>getCommand().request();
    } catch (CommandLine.ParameterException mistake) {
      throw new InputException(WrongCall.problem(mistake, words, context), mistake);
    }
  }
}
