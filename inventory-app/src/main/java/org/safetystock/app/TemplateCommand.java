package org.safetystock.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.write.Format;
import org.safetystock.io.write.ItemTemplate;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.item.Item;
import org.safetystock.service.Catalogue;
import org.safetystock.service.PlanRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Write an item list to fill in, with a row for each item of a sales history.",
    footer = {"%nExample:", "  inventory template --history sales.csv --out items.xlsx"})
final class TemplateCommand implements Runnable {
  private final Context context;

  @Mixin private final FileOptions files = new FileOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "A new .xlsx or .csv file. Default: CSV on standard output.")
  private @Nullable Path out;

  TemplateCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    if (!files.hasHistory()) {
      throw new InputException("a template lists the items of a sales history: give --history");
    }
    if (out == null) {
      read().write(Format.CSV, context.console().out());
      return;
    }
    String name = out.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".csv") && !name.endsWith(".xlsx")) {
      throw new InputException("--out " + out + ": end the name with .xlsx or .csv");
    }
    if (Files.isRegularFile(out)) {
      throw new InputException(
          out + " exists, and may have been filled in: delete it, or choose another name");
    }
    try (OutputFiles targets = OutputFiles.create(List.of(out), request().inputs())) {
      ItemTemplate template = read();
      template.write(name.endsWith(".csv") ? Format.CSV : Format.XLSX, targets.stream(out));
      targets.commit();
      context
          .console()
          .say(
              "%s lists %s. Fill in what you know, then give it to plan as --items."
                  .formatted(out, Console.counted(template.size())));
    }
  }

  private ItemTemplate read() {
    return new ItemTemplate(
        context.console().told(Catalogue.read(request(), context.planner())).items());
  }

  private PlanRequest request() {
    return files.request(Item.builder("").build(), context.console());
  }
}
