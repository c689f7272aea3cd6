package org.safetystock.app;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.Explanation;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.present.OrderSum;
import org.safetystock.report.ItemReport;
import org.safetystock.service.UnusedTerms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    description = "Plan one item, and explain the result in words.",
    footer = {
      "%nExample:",
      "  inventory optimize --mean 100 --sd 30 --lead-time 14 --service-level 95%%"
    })
final class OptimizeCommand implements Runnable {
  private final Context context;

  @Spec private @Nullable CommandSpec command;

  @Mixin private final OutputOptions output = new OutputOptions.WithPage();
  @Mixin private final OneItemOptions source = new OneItemOptions();
  @Mixin private final TermOptions terms = new TermOptions();

  OptimizeCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    Planner planner = context.planner();
    Item defaults = terms.defaults(planner);
    try (OutputFiles targets = output.open(source.paths(context))) {
      OneItemOptions.Picked picked = source.pick(defaults, context);
      Explanation explanation = Explanation.of(plan(picked), picked.planner());
      UnusedTerms unused = new UnusedTerms(defaults);
      unused.add(explanation.plan());
      unused.warnings().forEach(context.console()::warn);
      output.write(
          targets,
          context.console(),
          (format, out) -> format.writeOne(out, explanation.columns(), explanation),
          out -> ItemReport.write(explanation, out),
          () -> print(explanation));
    }
  }

  private Plan plan(OneItemOptions.Picked picked) {
    try {
      return picked.planner().plan(picked.item());
    } catch (InputException mistake) {
      throw FirstRun.of(List.of(picked.item()), command, picked.planner()).explain(mistake);
    }
  }

  private void print(Explanation explanation) {
    Console console = context.console();
    console.sayWrapped(String.join("\n\n", explanation.paragraphs()));
    OrderSum.of(explanation.plan())
        .ifPresent(sum -> console.sayWrapped("Today's order: " + sum.text() + "."));
    explanation.plan().notes().forEach(note -> console.sayWrapped("Note: " + note + "."));
  }
}
