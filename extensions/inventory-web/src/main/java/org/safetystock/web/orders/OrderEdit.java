package org.safetystock.web.orders;

import static org.safetystock.io.read.source.Findings.quote;

import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import org.safetystock.api.InputException;
import org.safetystock.service.Book;
import org.safetystock.service.Ordering;
import org.safetystock.web.typed.TypedValue;

/** What a buyer can do to a placed order, or to one of its lines. */
public enum OrderEdit {
  RECEIVE,
  CANCEL,
  QUANTITY,
  DUE;

  /**
   * Records it.
   *
   * @param typed units or a day; blank receives all that is open
   * @throws InputException if that changes nothing
   */
  public void apply(
      Book book, Ordering.Lines lines, String typed, LocalDate day, boolean isDayTyped) {
    Ordering ordering = new Ordering(book);
    long before = book.revision();
    String outcome =
        switch (this) {
          case RECEIVE ->
              ordering.receive(lines, typed.isBlank() ? null : units(typed), day, isDayTyped);
          case CANCEL -> ordering.cancel(lines, null, day);
          case QUANTITY -> ordering.change(lines, units(typed), null);
          case DUE -> ordering.change(lines, null, TypedValue.day(typed));
        };
    if (book.revision() == before) {
      throw new InputException(outcome);
    }
  }

  private static Double units(String typed) {
    Double units = Doubles.tryParse(TypedValue.NUMBER.read(typed));
    if (units == null || !typed.matches(".*\\d.*") || units < 0) {
      throw new InputException(quote(typed) + " is no quantity: give a number of 0 or more");
    }
    return units;
  }
}
