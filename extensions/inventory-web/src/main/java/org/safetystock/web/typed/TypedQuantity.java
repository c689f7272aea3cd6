package org.safetystock.web.typed;

import static org.safetystock.web.typed.TypedValue.spelled;

import com.google.common.primitives.Doubles;
import java.util.stream.Stream;
import org.safetystock.api.Packing;
import org.safetystock.web.typed.Question.Choice;

/** A quantity to order, held against what its supplier accepts. */
public final class TypedQuantity {
  private TypedQuantity() {}

  /**
   * Returns the spelling to save.
   *
   * @param insists whether the user has chosen it in spite of the packing
   * @throws Question if it breaks a pack, a minimum or whole units
   */
  public static String read(String typed, Packing packing, boolean insists) {
    String text = (packing.wholeUnits() ? TypedValue.COUNT : TypedValue.NUMBER).read(typed);
    Double units = Doubles.tryParse(text);
    if (insists || units == null || !(units > 0) || units.isInfinite()) {
      return text;
    }
    double above = packing.roundUp(units);
    double below = packing.roundDown(units);
    if (Math.abs(above - units) <= 1e-3 || Math.abs(below - units) <= 1e-3) {
      return text;
    }
    String problem =
        units < packing.minOrder()
            ? "is below the supplier's smallest order of " + spelled(packing.minOrder())
            : packing.packSize() > 0
                ? "breaks a pack of " + spelled(packing.packSize())
                : "is not a whole number of units";
    throw new Question(
        text + " " + problem + ".",
        Stream.concat(
                Stream.of(below, above)
                    .filter(accepted -> accepted > 0)
                    .map(
                        accepted ->
                            new Choice("Order " + spelled(accepted), spelled(accepted), false)),
                Stream.of(new Choice("Keep " + text, text, true)))
            .toList());
  }
}
