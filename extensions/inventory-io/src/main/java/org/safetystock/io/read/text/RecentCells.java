package org.safetystock.io.read.text;

import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.cells.CellText;

/**
 * The short cells that one thread has lately made. A history repeats its items, dates and
 * quantities, and a cell that is found again needs no cleaning, no memory and no new hash code.
 */
final class RecentCells {
  private static final int SLOT_BITS = 14;
  private static final int LONGEST = 16;

  /** For each slot, the characters of an ASCII cell in two words. */
  private final long[] keys = new long[2 << SLOT_BITS];

  private final @Nullable String[] cells = new String[1 << SLOT_BITS];

  /** The cleaned text of a field. */
  String cell(char[] text, int offset, int count) {
    if (count > LONGEST) {
      return cleaned(text, offset, count);
    }
    long first = 0;
    long second = 0;
    int beyond = 0;
    for (int i = 0; i < count; i++) {
      char c = text[offset + i];
      beyond |= c;
      // The top bit tells a character from none.
      first = (first << Byte.SIZE) | (second >>> (Long.SIZE - Byte.SIZE));
      second = (second << Byte.SIZE) | c | 0x80;
    }
    if (beyond > 0x7F) {
      return cleaned(text, offset, count);
    }
    long hash = (first * 0xC2B2AE3D27D4EB4FL + second) * 0x9E3779B97F4A7C15L;
    int slot = (int) (hash >>> (Long.SIZE - SLOT_BITS));
    String cell = cells[slot];
    if (cell == null || keys[2 * slot] != first || keys[2 * slot + 1] != second) {
      cell = cleaned(text, offset, count);
      cells[slot] = cell;
      keys[2 * slot] = first;
      keys[2 * slot + 1] = second;
    }
    return cell;
  }

  private static String cleaned(char[] text, int offset, int count) {
    return CellText.ofCsv(new String(text, offset, count));
  }
}
