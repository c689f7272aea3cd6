package org.safetystock.io.read.cells;

import java.text.Normalizer;
import org.safetystock.io.csv.FormulaGuard;

/** Makes text that looks the same be the same, whichever format it came in. */
public final class CellText {
  private static final char FULL_WIDTH_OFFSET = '０' - '0';

  private CellText() {}

  /** The text without padding, with plain spaces and, in a number or a date, plain digits. */
  public static String clean(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    String trimmed = text.substring(start, end);
    for (int i = start; i < end; i++) {
      if (text.charAt(i) > 127) {
        return plainDigits(
            composed(trimmed).replace('\u00A0', ' ').replace('\u202F', ' ').replace('\u2007', ' '));
      }
    }
    return trimmed;
  }

  /** The clean text of a CSV field, without what protects it from a spreadsheet. */
  public static String ofCsv(String field) {
    String cell = clean(field);
    return cell.length() > 1 ? FormulaGuard.removed(unwrapped(cell)) : cell;
  }

  /** A Mac may write é as two characters. Other text stays, since NFC would swap some kanji. */
  private static String composed(String text) {
    return text.chars().anyMatch(c -> Character.getType(c) == Character.NON_SPACING_MARK)
        ? Normalizer.normalize(text, Normalizer.Form.NFC)
        : text;
  }

  /** The text inside {@code ="0017"}, by which exports keep Excel from dropping leading zeros. */
  public static String unwrapped(String cell) {
    return cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1
        ? cell.substring(2, cell.length() - 1)
        : cell;
  }

  /** A space of any kind, a control or a byte-order mark. */
  private static boolean isPadding(char c) {
    return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }

  /** A name keeps its full-width digits, since it must find its item in the user's own system. */
  private static String plainDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isLetter(c) && "年月日년월일".indexOf(c) < 0) {
        return text;
      }
    }
    char[] plain = text.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      if (plain[i] >= '！' && plain[i] <= '～') {
        plain[i] = (char) (plain[i] - FULL_WIDTH_OFFSET);
      }
    }
    return new String(plain);
  }
}
