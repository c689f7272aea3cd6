package org.safetystock.io.read.history;

import java.util.Arrays;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.layout.HistoryLayout;
import org.safetystock.io.read.layout.HistoryLayout.DatesDown;
import org.safetystock.io.read.layout.LineColumns;

/**
 * Finds the lines that overlapping exports repeat: by a line's id or, between files, by an order's
 * number. A line is kept as eight bytes, and not at all while the ids of a lone table only rise.
 */
final class RepeatedLines {
  private final boolean severalParts;
  private final Hashes earlierParts = new Hashes();
  private Hashes thisPart = new Hashes();
  private boolean remembers;
  private boolean missedLines;
  private String lastId = "";
  private long lastHash;

  RepeatedLines(boolean severalParts) {
    this.severalParts = severalParts;
    this.remembers = severalParts;
  }

  /** Whether the table's own numbers prove its rows to be new or repeated. */
  static boolean tellsLinesApart(HistoryLayout layout) {
    return layout instanceof DatesDown down
        && (down.lines().order() >= 0 || down.lines().surelyLines());
  }

  boolean spansParts() {
    return severalParts;
  }

  /** Starts a table, or the same one again. */
  void start() {
    if (!missedLines) {
      earlierParts.addAll(thisPart);
    }
    remembers |= missedLines;
    missedLines = false;
    thisPart = new Hashes();
  }

  /**
   * Whether an id has not risen, so that the table must be read again with its lines remembered.
   */
  boolean needsRestart() {
    return missedLines;
  }

  /** Whether a line with this id and content has been met before. */
  boolean isRepeat(LineColumns columns, Row row, String... content) {
    boolean hasId = !columns.lineId().isEmpty();
    String id = hasId ? id(columns, row) : row.cell(columns.order());
    if (id.isEmpty() || !(hasId || severalParts)) {
      return false;
    }
    if (!remembers) {
      missedLines |=
          id.length() == lastId.length()
              ? id.compareTo(lastId) <= 0
              : id.length() < lastId.length();
      lastId = id;
      return false;
    }
    long hash = mixed(0xcbf29ce484222325L, id);
    for (String text : content) {
      hash = mixed(hash, text);
    }
    // Two like coffees on one bill stand together, and share what may be the bill's id.
    boolean mayRecur = !hasId || (!columns.surelyLines() && hash == lastHash);
    lastHash = hash;
    while (!thisPart.add(hash)) {
      if (!mayRecur) {
        return true;
      }
      hash = mixed(hash, "");
    }
    return earlierParts.has(hash);
  }

  private static String id(LineColumns columns, Row row) {
    String last = row.cell(columns.lineId().get(columns.lineId().size() - 1));
    return columns.lineId().size() == 1 || last.isEmpty()
        ? last
        : row.cell(columns.lineId().get(0)) + " " + last;
  }

  /** FNV-1a, with a mark at the text's end. */
  private static long mixed(long seed, String text) {
    long hash = seed;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return (hash ^ 0x10000) * 0x100000001b3L;
  }

  /** A set with open addressing, in which zero marks a free slot. */
  private static final class Hashes {
    private long[] slots = new long[16];
    private int size;

    private int slot(long hash) {
      int at = (int) ((hash * 0x9e3779b97f4a7c15L) >>> 33) & (slots.length - 1);
      while (slots[at] != 0 && slots[at] != hash) {
        at = (at + 1) & (slots.length - 1);
      }
      return at;
    }

    boolean has(long hash) {
      return slots[slot(hash)] != 0;
    }

    boolean add(long hash) {
      if (has(hash)) {
        return false;
      }
      slots[slot(hash)] = hash;
      if (++size > slots.length / 4 * 3) {
        long[] old = slots;
        slots = new long[2 * old.length];
        Arrays.stream(old).filter(each -> each != 0).forEach(each -> slots[slot(each)] = each);
      }
      return true;
    }

    void addAll(Hashes other) {
      Arrays.stream(other.slots).filter(each -> each != 0).forEach(this::add);
    }
  }
}
