package org.safetystock.web.typed;

import com.google.common.collect.ImmutableList;
import java.io.Serializable;
import java.util.List;

/** A typed value that is not saved until the user has chosen what was meant. */
public final class Question extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * A value to send instead.
   *
   * @param insists whether it is the doubted one, which must then not be questioned again
   */
  public record Choice(String label, String value, boolean insists) implements Serializable {}

  private final ImmutableList<Choice> choices;

  Question(String message, List<Choice> choices) {
    super(message);
    this.choices = ImmutableList.copyOf(choices);
  }

  public List<Choice> choices() {
    return choices;
  }
}
