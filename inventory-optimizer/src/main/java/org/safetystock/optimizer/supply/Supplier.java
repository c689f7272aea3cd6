package org.safetystock.optimizer.supply;

import com.google.common.base.CharMatcher;
import java.io.Serializable;
import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Internal;

/**
 * Who an item is bought from. Names that differ only in letter case, spaces or Unicode form are
 * equal.
 */
public final class Supplier implements Comparable<Supplier>, Serializable {
  private static final long serialVersionUID = 1;
  private static final CharMatcher SPACES = CharMatcher.whitespace();

  private final String name;
  private final String key;

  private Supplier(String name) {
    this.name = name;
    this.key =
        SPACES.removeFrom(Normalizer.normalize(name, Normalizer.Form.NFC)).toLowerCase(Locale.ROOT);
  }

  /** Returns the supplier of this name; the empty string stands for none. */
  public static Supplier named(String name) {
    return new Supplier(name);
  }

  /** Returns the supplier that an item names. */
  @Internal
  public static Supplier of(Item item) {
    return named(item.text(Term.SUPPLIER).orElse(""));
  }

  /** Returns whether there is a name. */
  public boolean isNamed() {
    return !key.isEmpty();
  }

  @Override
  public int compareTo(Supplier other) {
    return key.compareTo(other.key);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Supplier supplier && key.equals(supplier.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  /** Returns the name as it was spelled. */
  @Override
  public String toString() {
    return name;
  }
}
