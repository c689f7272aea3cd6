package org.safetystock.optimizer.note;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.safetystock.optimizer.table.Rounded;

/**
 * One thing to tell about an item. It is worded only when it is shown.
 *
 * @param arguments fill the code's wording: text, numbers, {@link Count}s, dates, or lists of them
 * @param stake what an alert is ranked by
 */
public record Note(NoteCode code, List<Object> arguments, Stake stake) implements Serializable {
  /** Creates a note with nothing at stake. */
  public Note(NoteCode code, List<Object> arguments) {
    this(code, arguments, Stake.NONE);
  }

  /** Returns this alert with some units at stake, at a price that may be NaN. */
  public Note risking(double units, double price) {
    return new Note(code, arguments, new Stake(units, units * price));
  }

  /** Returns how much attention the note deserves. */
  public Severity severity() {
    return code.severity();
  }

  /** Returns the note in a few plain words, with no full stop. */
  public String text() {
    return arguments.isEmpty() ? code.wording() : fill(code.wording());
  }

  /** Returns the note without its numbers and dates, so that those of many items count as one. */
  public Note inGeneral() {
    return arguments.isEmpty() && stake.equals(Stake.NONE)
        ? this
        : new Note(code, arguments.stream().map(Note::withoutFigure).toList());
  }

  private static Object withoutFigure(Object argument) {
    if (argument instanceof Note part) {
      return part.inGeneral();
    }
    if (argument instanceof Count count) {
      return "N " + count.noun() + "s";
    }
    return argument instanceof Number ? "N" : argument instanceof LocalDate ? "DATE" : argument;
  }

  private String fill(String wording) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int at = wording.indexOf('{'); at >= 0; at = wording.indexOf('{', from)) {
      text.append(wording, from, at).append(shown(arguments.get(wording.charAt(at + 1) - '0')));
      from = at + "{0}".length();
    }
    return text.append(wording, from, wording.length()).toString();
  }

  private static String shown(Object argument) {
    if (argument instanceof List<?> list) {
      return list.stream().map(Note::shown).collect(Collectors.joining(", "));
    }
    return argument instanceof Number number
        ? Rounded.units(number.doubleValue())
        : argument.toString();
  }

  @Override
  public String toString() {
    return text();
  }
}
