package org.safetystock.io.read.values;

import static org.safetystock.io.read.source.Findings.quote;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.values.DateText.Order;
import org.safetystock.io.read.values.Stamp.Grain;

/** Puts the stamps of one table that name their zone, as 2025-03-31T23:30Z does, on their days. */
public final class ZonedStamps {
  private static final Pattern STAMP =
      Pattern.compile(
          "(?i)(?<day>.{6,30}?)[T ](?<hour>[012]?\\d):(?<minute>[0-5]\\d)(:\\d\\d([.,]\\d+)?)? ?(?<half>[AP]M)? ?"
              + "(Z|UTC|GMT|(UTC|GMT)?(?<offset>[-+](0\\d|1[0-4])(:?[0-5]\\d)?))");

  private final @Nullable ZoneId zone;
  private final Map<String, Optional<LocalDate>> days = new HashMap<>();
  private boolean moved;

  /** The first stamp whose day may be another. */
  private String doubtful = "";

  /** Without a zone, each stamp stays on the day that it spells. */
  public ZonedStamps(@Nullable ZoneId zone) {
    this.zone = zone;
  }

  /** The row with the day in place of such a stamp. */
  public Row onItsDay(Row row, int column) {
    String cell = row.cell(column);
    if (cell.length() < 16 || (zone == null && !(doubtful.isEmpty() && mayBeUtc(cell)))) {
      return row;
    }
    Matcher stamp = STAMP.matcher(cell);
    if (!stamp.matches()) {
      return row;
    }
    Optional<LocalDate> day = days.computeIfAbsent(stamp.group("day"), ZonedStamps::plainDay);
    if (zone == null || day.isEmpty()) {
      // Midnight is how many systems write a bare date.
      doubtful = doubtful.isEmpty() && minutes(stamp) > 0 ? cell : doubtful;
      return row;
    }
    moved = true;
    ZoneOffset offset = ZoneOffset.of(Optional.ofNullable(stamp.group("offset")).orElse("Z"));
    return row.with(
        column,
        day.get()
            .atStartOfDay(offset)
            .plusMinutes(minutes(stamp))
            .withZoneSameInstant(zone)
            .toLocalDate()
            .toString());
  }

  /** Any other offset is the seller's own. Quick, since it runs on each row of a long file. */
  private static boolean mayBeUtc(String cell) {
    char last = Character.toUpperCase(cell.charAt(cell.length() - 1));
    return last == '0'
        ? cell.endsWith("+00:00") || cell.endsWith("+0000") || cell.endsWith("+00")
        : last == 'Z' || last == 'C' || last == 'T';
  }

  private static int minutes(Matcher stamp) {
    int hour = Integer.parseInt(stamp.group("hour"));
    String half = stamp.group("half");
    return 60 * (half == null ? hour : hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0))
        + Integer.parseInt(stamp.group("minute"));
  }

  /** Which of 03/04 is the day is known only once the whole column has been read. */
  private static Optional<LocalDate> plainDay(String text) {
    DateText date = DateText.of(text);
    return Optional.ofNullable(date.read(Order.DMY, Grain.NONE))
        .filter(day -> day.dated() && day.grain() == Grain.DAY)
        .filter(day -> text.matches("\\d{4}.*|.*\\p{L}.*"))
        .map(day -> LocalDate.ofEpochDay(day.value()));
  }

  /** Says in which zone the days are, if any stamp names one. */
  public void report(Findings findings) {
    if (zone != null && moved) {
      findings.fact("time zone", zone.getId());
    }
    if (!doubtful.isEmpty()) {
      findings.warn(
          "times such as %s may fall on another day where you are; %s"
              .formatted(
                  quote(doubtful),
                  zone == null
                      ? "give --time-zone with your zone, as America/Chicago or UTC"
                      : "--time-zone moves them if they are written like 2025-03-31 23:30Z"));
    }
  }
}
