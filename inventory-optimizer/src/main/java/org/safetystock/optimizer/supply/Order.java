package org.safetystock.optimizer.supply;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Internal;

/**
 * One day's order from one supplier for one location.
 *
 * @param number such as PO-20260105-001; empty until the order is placed
 */
@Internal
public record Order(
    String number, LocalDate date, Route route, String currency, List<OrderLine> lines) {
  /** Returns what the numbers of a day's orders start with. */
  public static String numberStart(LocalDate date) {
    return "PO-" + date.format(DateTimeFormatter.BASIC_ISO_DATE) + "-";
  }

  /** Returns this order as the one of its day with this serial number, from 1. */
  public Order numbered(int serial) {
    return new Order(
        numberStart(date) + String.format(Locale.ROOT, "%03d", serial),
        date,
        route,
        currency,
        lines);
  }

  /** Returns the sum of the lines that have a price; NaN if none has. */
  public double total() {
    return unpriced() == lines.size()
        ? Double.NaN
        : lines.stream().mapToDouble(OrderLine::value).filter(Double::isFinite).sum();
  }

  /** Returns the number of lines without a price. */
  public long unpriced() {
    return lines.stream().filter(line -> Double.isNaN(line.value())).count();
  }

  /**
   * Returns a term of the whole order, as the first line that has it gives it; else the empty
   * string.
   */
  public String label(Term term) {
    return lines.stream()
        .flatMap(line -> Stream.ofNullable(line.labels().get(term)))
        .findFirst()
        .orElse("");
  }
}
