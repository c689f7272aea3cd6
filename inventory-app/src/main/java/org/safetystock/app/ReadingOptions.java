package org.safetystock.app;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.Parameter;
import org.safetystock.io.read.DateOrder;
import org.safetystock.io.read.Input;
import org.safetystock.io.read.ReadOptions;
import org.safetystock.optimizer.item.Period;
import picocli.CommandLine.Option;

/** The flags that settle how a file is read where it allows two readings. */
final class ReadingOptions {
  private final ReadOptions.Builder options = ReadOptions.builder();

  @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "Day or month first.")
  void dateOrder(DateOrder order) {
    options.dateOrder(order);
  }

  @Option(names = "--decimal", paramLabel = ".|,", description = "The decimal mark.")
  void decimal(char mark) {
    options.decimal(mark);
  }

  @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1252.")
  void encoding(Charset charset) {
    options.encoding(charset);
  }

  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet.")
  void sheets(List<String> names) {
    options.sheets(names);
  }

  @Option(names = "--no-header", description = "The history's first row is data.")
  void noHeader(boolean on) {
    options.noHeader(on);
  }

  @Option(
      names = "--sku-column",
      paramLabel = "COLUMN",
      description = "A name, or a number from 1.")
  void skuColumn(String column) {
    options.skuColumn(column);
  }

  @Option(names = "--date-column", paramLabel = "COLUMN", description = "Likewise, for dates.")
  void dateColumn(String column) {
    options.dateColumn(column);
  }

  @Option(names = "--quantity-column", paramLabel = "COLUMN", description = "Likewise, for units.")
  void quantityColumn(String column) {
    options.quantityColumn(column);
  }

  @Option(names = "--count-rows", description = "Each row of the history is one unit sold.")
  void countRows(boolean on) {
    options.countRows(on);
  }

  ReadOptions options(@Nullable Period period, Context context) {
    Set<String> parameters =
        context.models().stream()
            .flatMap(model -> model.parameters().stream())
            .map(Parameter::name)
            .collect(Collectors.toCollection(TreeSet::new));
    return options.period(period).parameters(parameters).build();
  }

  static Input input(Path file, Console console) {
    return file.toString().equals("-") ? Input.of("standard input", console.in()) : Input.of(file);
  }
}
