package org.safetystock.web.drop;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.io.read.Input;
import org.safetystock.io.read.values.DateText;
import org.safetystock.io.read.values.Numeral;
import org.safetystock.io.read.values.Stamp;
import org.safetystock.web.folder.Answers;
import org.safetystock.web.folder.InputFile;

/**
 * The start of a file as it is written, whether or not it can be understood.
 *
 * @param header its fullest early row; blanks if that row holds data
 */
public record FirstRows(List<String> sheets, List<String> header, List<List<String>> rows) {
  private static final int SEARCHED = 20;

  /** Empty if the file is gone, or holds no table. */
  public static Optional<FirstRows> find(InputFile file) {
    try {
      return Optional.of(of(Input.of(file.path()), file.answers()));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  /**
   * Reads the sheet that the answers name, or else the first that has rows.
   *
   * @throws InputException if the file holds no table
   */
  static FirstRows of(Input input, Answers answers) {
    Map<String, List<List<String>>> sheets = input.firstRows(2 * SEARCHED);
    List<List<String>> rows =
        Stream.concat(
                answers.flags().getOrDefault("--sheet", List.of()).stream(),
                sheets.keySet().stream())
            .map(title -> sheets.getOrDefault(title, List.of()))
            .filter(sheet -> !sheet.isEmpty())
            .findFirst()
            .orElseThrow(() -> new InputException(input.name() + " is empty: export it again"));
    List<String> fullest =
        Collections.max(
            rows.subList(0, Math.min(SEARCHED, rows.size())),
            Comparator.comparingLong(row -> row.stream().filter(cell -> !cell.isEmpty()).count()));
    boolean isData = fullest.stream().anyMatch(cell -> Numeral.of(cell) != null || isDay(cell));
    return new FirstRows(
        List.copyOf(sheets.keySet()),
        isData ? Collections.nCopies(fullest.size(), "") : fullest,
        rows.subList(rows.indexOf(fullest) + (isData ? 0 : 1), rows.size()));
  }

  private static boolean isDay(String cell) {
    DateText text = DateText.of(cell);
    Stamp stamp = text.anyReading();
    return stamp != null && stamp.dated() && !text.mayLackYear() && Numeral.of(cell) == null;
  }

  /**
   * Whether two files are the same export: by their headers, or else by what their columns hold.
   */
  boolean isLike(FirstRows other) {
    return header.equals(other.header)
        && (!String.join("", header).isEmpty() || contents().equals(other.contents()));
  }

  private List<String> contents() {
    return IntStream.range(0, header.size())
        .mapToObj(
            column -> {
              List<String> cells =
                  rows.stream()
                      .filter(row -> column < row.size())
                      .map(row -> row.get(column))
                      .toList();
              return cells.stream().anyMatch(FirstRows::isDay)
                  ? "dates"
                  : cells.stream().allMatch(cell -> Numeral.of(cell) != null) ? "numbers" : "text";
            })
        .toList();
  }
}
