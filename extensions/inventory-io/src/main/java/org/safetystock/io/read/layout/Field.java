package org.safetystock.io.read.layout;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A column that a side file may have. Its headers are in the vocabulary's lists {@code
 * FILE.NAME.0}, {@code FILE.NAME.1} and so on, then in {@code field.NAME.0} and so on; its own name
 * always stands for it.
 *
 * @param required whether the file must have the column; a cell of it may still be blank
 * @param standIn the field whose column, or whose own stand-in's, makes a required one needless
 */
public record Field(String name, Kind kind, boolean required, @Nullable Field standIn) {
  private Field(String name, Kind kind, boolean required) {
    this(name, kind, required, null);
  }

  /** The item and its location, which are found as in any other file. */
  public static final Field ITEM = new Field("sku", Kind.ITEM, true);

  /** The columns that name a term of an item and are no other field. */
  public static final Field TERMS = new Field("terms", Kind.TERMS, false);

  /** What the cells hold. */
  public enum Kind {
    ITEM,
    TERMS,
    TEXT,
    NUMBER,
    DATE
  }

  public static Field text(String name) {
    return new Field(name, Kind.TEXT, true);
  }

  public static Field number(String name) {
    return new Field(name, Kind.NUMBER, true);
  }

  public static Field date(String name) {
    return new Field(name, Kind.DATE, true);
  }

  /** The same field for files that may have another in its place. */
  public Field or(Field other) {
    return new Field(name, kind, required, other);
  }

  /** Whether a file lacks this field, given those that it has. */
  public boolean isMissing(Predicate<Field> present) {
    return required && !isGiven(present);
  }

  private boolean isGiven(Predicate<Field> present) {
    return present.test(this) || (standIn != null && standIn.isGiven(present));
  }

  /** The same field for files that may lack it. */
  public Field optional() {
    return new Field(name, kind, false);
  }
}
