package org.safetystock.api;

/** A mistake in what the user gave. The message names the place and the cure. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose message is shown to the user as it is. */
  public InputException(String message) {
    super(message);
  }

  /** Creates an exception whose message is shown to the user, and whose cause is only logged. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
