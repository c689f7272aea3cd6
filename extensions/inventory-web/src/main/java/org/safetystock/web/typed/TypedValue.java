package org.safetystock.web.typed;

import static org.safetystock.io.read.source.Findings.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.io.read.values.DateText;
import org.safetystock.io.read.values.Numeral;
import org.safetystock.io.read.values.Phrase;
import org.safetystock.io.read.values.Stamp;
import org.safetystock.io.read.values.TimeUnit;
import org.safetystock.web.call.Flag;
import org.safetystock.web.typed.Question.Choice;

/**
 * The kinds of value that a field may hold. Each respells what is typed as the command line reads
 * it. Text that it does not know, such as {@code best}, is passed on to be taken or refused there.
 */
public enum TypedValue {
  TEXT,
  NUMBER,
  /** A number that has no decimals, so that a mark in it sets off thousands. */
  COUNT,
  SHARE,
  TIME,
  DATE;

  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);

  /** The kind of an option's value. */
  public static TypedValue of(Flag flag) {
    return switch (flag.label()) {
      case "N", "AMOUNT" -> NUMBER;
      case "SHARE" -> SHARE;
      case "TIME" -> TIME;
      case "DATE" -> DATE;
      default -> TEXT;
    };
  }

  /**
   * Returns the spelling to save.
   *
   * @throws Question if the text has two readings
   */
  public String read(String typed) {
    String text = typed.strip();
    if (this == DATE) {
      return date(text);
    }
    Numeral numeral = this == TEXT ? null : Numeral.of(text);
    if (numeral == null) {
      // "Weekly" is one week.
      return this == TIME ? unit(Phrase.of(text)).map(u -> "1" + u.letter()).orElse(text) : text;
    }
    Phrase words = numeral.unit().without("currency", "unit.piece");
    Optional<TimeUnit> unit = this == TIME ? unit(words) : Optional.empty();
    if ((!words.isEmpty() && unit.isEmpty()) || (numeral.percent() && this != SHARE)) {
      return text;
    }
    String suffix = unit.map(TimeUnit::letter).orElse("");
    return this == SHARE ? share(numeral, text) : number(numeral, text, suffix);
  }

  private static Optional<TimeUnit> unit(Phrase words) {
    return TimeUnit.mentionedIn(words).filter(named -> named.removeFrom(words).isEmpty());
  }

  private String number(Numeral numeral, String text, String suffix) {
    if (!numeral.isAmbiguous()) {
      return spelled(numeral.either()) + suffix;
    }
    boolean dotGroups = Math.abs(numeral.withComma()) > Math.abs(numeral.withDot());
    double thousands = dotGroups ? numeral.withComma() : numeral.withDot();
    // Nobody types three zeros as decimals.
    if (this == COUNT || thousands % 1000 == 0) {
      return spelled(thousands) + suffix;
    }
    throw twoReadings(text, spelled(thousands) + suffix, spelled(thousands / 1000) + suffix);
  }

  private String share(Numeral numeral, String text) {
    double value =
        numeral.isAmbiguous() ? Math.min(numeral.withDot(), numeral.withComma()) : numeral.either();
    if (value == 1 && !numeral.percent()) {
      throw twoReadings(text, "100%", "1%");
    }
    return spelled(value < 1 && !numeral.percent() ? 100 * value : value) + "%";
  }

  private String date(String text) {
    DateText parts = DateText.of(text);
    // As in files, dots mean that the day comes first.
    List<String> days =
        Stream.of(DateText.Order.DMY, DateText.Order.MDY)
            .limit(text.contains(".") ? 1 : 2)
            .map(order -> parts.read(order, Stamp.Grain.NONE))
            .filter(Objects::nonNull)
            .filter(stamp -> stamp.dated() && stamp.grain() == Stamp.Grain.DAY)
            .map(stamp -> LocalDate.ofEpochDay(stamp.value()).toString())
            .distinct()
            .toList();
    if (days.size() > 1) {
      throw twoReadings(text, days.get(0), days.get(1));
    }
    return days.isEmpty() || !parts.rest().isEmpty() ? text : days.get(0);
  }

  private Question twoReadings(String text, String one, String other) {
    return new Question(
        quote(text) + " has two readings. Which do you mean?",
        Stream.of(one, other).map(value -> new Choice(inWords(value), value, false)).toList());
  }

  /** Returns a typed day, where nothing else will do. */
  public static LocalDate day(String typed) {
    String text = DATE.read(typed);
    return isoDay(text)
        .orElseThrow(
            () -> new InputException(quote(text) + " is not a date; write it like 2026-03-31"));
  }

  private static Optional<LocalDate> isoDay(String text) {
    return Optional.ofNullable(DateText.of(text).read(DateText.Order.YMD, Stamp.Grain.NONE))
        .map(stamp -> LocalDate.ofEpochDay(stamp.value()))
        .filter(day -> day.toString().equals(text));
  }

  /** Returns a number with one reading: three decimals would pass for thousands. */
  static String spelled(double value) {
    String text = digits(value).toPlainString();
    return text.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? text + "0" : text;
  }

  /** Returns units for a field that is typed in: no separators, and no rounding that would show. */
  public static String units(double value) {
    return Double.isFinite(value) ? spelled(Math.rint(value * 1000) / 1000) : "";
  }

  private static BigDecimal digits(double value) {
    return new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
  }

  /** Returns what a saved value means; empty if there is nothing to add to its spelling. */
  public String inWords(String saved) {
    if (this == DATE) {
      return isoDay(saved).map(DAY::format).orElse("");
    }
    Numeral numeral = this == TEXT ? null : Numeral.of(saved);
    if (numeral == null
        || Double.isNaN(numeral.withDot())
        || (this != TIME && !numeral.unit().isEmpty())) {
      return "";
    }
    double value = numeral.withDot();
    return switch (this) {
      case SHARE -> grouped(numeral.percent() ? value : 100 * value) + "%";
      case TIME -> {
        TimeUnit unit = unit(numeral.unit()).orElse(TimeUnit.DAY);
        String noun = unit == TimeUnit.WORKDAY ? "working day" : unit.toString();
        yield grouped(value) + " " + noun + (value == 1 ? "" : "s");
      }
      default -> grouped(value);
    };
  }

  /** Spaces set off thousands alike for readers of every country. */
  private static String grouped(double value) {
    BigDecimal number = digits(value);
    return String.format(Locale.US, "%,." + Math.max(0, number.scale()) + "f", number)
        .replace(',', ' ');
  }
}
