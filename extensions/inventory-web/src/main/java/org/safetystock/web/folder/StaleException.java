package org.safetystock.web.folder;

/** A request that was made for an earlier state of the folder. */
public final class StaleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StaleException() {
    super(
        "The folder was changed in another tab or program, so this change was not saved. The page now shows the latest.");
  }
}
