package org.safetystock.optimizer.note;

import java.io.Serializable;
import org.safetystock.optimizer.table.Rounded;

/** An argument of a note, such as "3 weeks". The noun is singular, and takes an s. */
public record Count(double number, String noun) implements Serializable {
  @Override
  public String toString() {
    String shown = Rounded.units(number);
    return shown + " " + noun + (shown.equals("1") ? "" : "s");
  }
}
