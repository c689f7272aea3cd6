package org.safetystock.web.drop;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.io.read.Reading;
import org.safetystock.io.read.source.Preview.ColumnRole;
import org.safetystock.io.read.values.Phrase;
import org.safetystock.web.call.CallSyntax;
import org.safetystock.web.folder.InputFile;
import org.safetystock.web.folder.InputKind;
import org.safetystock.web.folder.PlanFolder;

/**
 * Finds a file that is in the wrong box: another kind of file has a use for more of its columns.
 */
final class LikelyKind {
  private static final List<String> COMMON = List.of("history", "items", "orders", "suppliers");

  /** An item's code and one more column are found in nearly any file. */
  private static final int TELLING = 2;

  private LikelyKind() {}

  /**
   * The kind that fits better than the file's own. Only a file that may be of that is tried as one.
   */
  static Optional<InputKind> of(
      InputFile file, Supplier<Trial> own, PlanFolder folder, CallSyntax syntax) {
    if (file.kind().roles().isEmpty()) {
      return Optional.empty();
    }
    // Sales and orders have the same columns, and only the header of the dates tells them apart.
    boolean hasDue =
        file.answers().roles().containsValue("due")
            || FirstRows.find(file)
                .filter(first -> first.header().stream().anyMatch(LikelyKind::namesDue))
                .isPresent();
    Predicate<InputKind> mayBe = kind -> hasDue || !kind.roles().contains("due");
    Reading reading = mayBe.test(file.kind()) ? own.get().reading() : null;
    if (reading != null && file.kind().isHistory() && !takesDueForSold(reading)) {
      return Optional.empty();
    }
    int best = Math.max(TELLING - 1, fit(reading));
    InputKind likely = null;
    for (InputKind kind : InputKind.all(folder.flags())) {
      if (COMMON.contains(kind.name()) && !kind.equals(file.kind()) && mayBe.test(kind)) {
        int fit = fit(read(file.as(kind), folder, syntax));
        if (fit > best) {
          best = fit;
          likely = kind;
        }
      }
    }
    return Optional.ofNullable(likely);
  }

  /** Sales pass for an item list in which every item is listed again and again. */
  private static @Nullable Reading read(InputFile file, PlanFolder folder, CallSyntax syntax) {
    try {
      ItemFiles files = Trial.read(file, folder, syntax).files();
      boolean failsMost =
          2 * Streams.stream(Iterables.limit(files, 100)).filter(i -> i.error().isPresent()).count()
              > Math.min(100, files.size());
      return failsMost ? null : files.readings().get(0);
    } catch (InputException notOfThisKind) {
      return null;
    }
  }

  private static int fit(@Nullable Reading reading) {
    if (reading == null) {
      return 0;
    }
    long roles =
        reading.preview().columns().stream()
            .map(ColumnRole::role)
            .filter(role -> !role.isEmpty())
            .distinct()
            .count();
    return (int) roles - (takesDueForSold(reading) ? TELLING : 0);
  }

  private static boolean takesDueForSold(Reading reading) {
    return reading.preview().columns().stream()
        .anyMatch(
            column ->
                column.role().equals("date")
                    && column.mapping().isEmpty()
                    && namesDue(column.text()));
  }

  private static boolean namesDue(String header) {
    return IntStream.range(0, 7).anyMatch(rank -> Phrase.of(header).is("orders.due." + rank));
  }
}
