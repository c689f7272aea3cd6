package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the cases in the resource folder {@code plans}, whose README gives their format. */
class PlanCasesTest {
  private static final Path CASES = Run.resource("plans");
  private static final double TOLERANCE = 1e-6;

  @TempDir Path scratch;
  private Path folder;
  private List<NamedCsvRecord> rows;

  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.walk(CASES)) {
      return files
          .filter(file -> file.endsWith("case.json"))
          .map(file -> CASES.relativize(file.getParent()).toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isPlannedRight(String name) throws IOException {
    folder = Files.createDirectory(scratch.resolve("case"));
    for (Path file : list(CASES.resolve(name), "*")) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
    JsonNode wanted = Run.parse(Files.readString(folder.resolve("case.json")));
    for (JsonNode earlier : wanted.path("before")) {
      Run run = call(earlier.asText());
      assertThat(run.exit()).as(run.err()).isZero();
    }
    String args = wanted.get("args").asText();
    Run run =
        call(wanted.has("expect") || args.startsWith("plan") ? args + " --out result.csv" : args);
    assertThat(run.exit()).as(run.err()).isEqualTo(wanted.path("exit").asInt(0));
    wanted.path("stderr").forEach(word -> assertThat(run.err()).contains(word.asText()));
    assertThat(list(scratch, "*")).containsExactly(folder);
    if (wanted.has("expect")) {
      Path result = folder.resolve(wanted.path("read").asText("result.csv"));
      try (var csv = CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(result)) {
        rows = csv.stream().toList();
      }
      for (var item : wanted.get("expect").properties()) {
        item.getValue().properties().forEach(c -> check(item.getKey(), c.getKey(), c.getValue()));
      }
    }
  }

  private void check(String key, String column, JsonNode want) {
    List<String> cells = cells(key, column);
    assertThat(cells).as("rows of %s", key).isNotEmpty();
    for (String cell : cells) {
      String place = key + " " + column;
      if (want.isTextual()) {
        assertThat(cell).as(place).isEqualTo(want.asText());
      } else if (want.has("has")) {
        assertThat(cell.split(" ")).as(place).contains(want.get("has").asText());
      } else if (want.has("lacks")) {
        assertThat(cell.split(" ")).as(place).doesNotContain(want.get("lacks").asText());
      } else if (want.has("at_most")) {
        double most = Double.parseDouble(cells(want.get("at_most").asText(), column).get(0));
        assertThat(Double.parseDouble(cell)).as(place).isBetween(0.0, most + TOLERANCE);
      } else {
        double least = (want.isArray() ? want.get(0) : want).asDouble();
        double most = (want.isArray() ? want.get(1) : want).asDouble();
        assertThat(Double.parseDouble(cell))
            .as(place)
            .isBetween(least - TOLERANCE, most + TOLERANCE);
      }
    }
  }

  private List<String> cells(String key, String column) {
    if (key.equals("sum") || key.equals("median")) {
      double[] all =
          rows.stream()
              .mapToDouble(row -> Double.parseDouble(row.getField(column)))
              .sorted()
              .toArray();
      double median = (all[(all.length - 1) / 2] + all[all.length / 2]) / 2;
      return List.of(String.valueOf(key.equals("sum") ? Arrays.stream(all).sum() : median));
    }
    List<String> found =
        rows.stream()
            .filter(
                row ->
                    List.of(
                            row.getField("sku"),
                            row.getField("sku") + "@" + row.findField("location").orElse(""),
                            row.getField("sku") + "/" + row.findField("supplier").orElse(""))
                        .contains(key))
            .map(row -> row.getField(column))
            .toList();
    return found.isEmpty() && column.equals("quantity") ? List.of("0") : found;
  }

  /** Runs a call as a shell would in the folder: quotes group words, and a star is expanded. */
  private Run call(String line) throws IOException {
    List<String> words = new ArrayList<>();
    for (var word = Pattern.compile("'([^']*)'|\\S+").matcher(line); word.find(); ) {
      String text = word.group(1) == null ? word.group() : word.group(1);
      if (text.contains("*")) {
        Path pattern = folder.resolve(text.replace("*", "ANY"));
        String glob = pattern.getFileName().toString().replace("ANY", "*");
        list(pattern.getParent(), glob).forEach(file -> words.add(file.toString()));
      } else if (text.startsWith("@")) {
        words.add("@" + folder.resolve(text.substring(1)));
      } else {
        boolean isFolder =
            !words.isEmpty() && words.get(words.size() - 1).matches("--(purchase-)?orders");
        boolean isPath = text.matches("[\\w/-]+\\.[a-z]+") || isFolder;
        words.add(isPath ? folder.resolve(text).toString() : text);
      }
    }
    return Run.of(words.get(0), words.subList(1, words.size()).toArray());
  }

  private static List<Path> list(Path directory, String glob) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(directory, glob)) {
      found.forEach(files::add);
    }
    files.sort(null);
    return files;
  }
}
