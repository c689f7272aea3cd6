package org.safetystock.io.terminal;

import java.util.HexFormat;

/** Shows users' text on a terminal without letting it move the cursor or reorder the line. */
public final class TerminalText {
  private TerminalText() {}

  /**
   * Returns the text on one line. Control characters, line separators and overrides of the writing
   * direction are spelled as JSON would, such as {@code \n}; all else is kept.
   */
  public static String harmless(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || isIsolate(c)) {
        shown.append(escape(c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  private static boolean isIsolate(char c) {
    return c >= 0x2066 && c <= 0x2069;
  }

  /** Returns a character as a JSON escape. */
  public static String escape(char c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> "\\u" + HexFormat.of().toHexDigits(c);
    };
  }

  /** Returns the cells that a terminal gives to harmless text. */
  public static int width(String text) {
    return text.codePoints().map(TerminalText::cells).sum();
  }

  /** Accents take no cell; East Asian characters and emoji take two. */
  private static int cells(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }
}
