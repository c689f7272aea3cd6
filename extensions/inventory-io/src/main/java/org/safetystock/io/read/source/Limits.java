package org.safetystock.io.read.source;

/**
 * What a file may hold at most, so that a wrong or damaged one is refused before memory runs out.
 */
public final class Limits {
  /** Characters in a cell; Excel's own limit. */
  public static final int CELL_LENGTH = 32_767;

  /** Characters in a row. */
  public static final int ROW_LENGTH = 4_000_000;

  /** Columns of a table; Excel's own limit. */
  public static final int COLUMNS = 16_384;

  /** Bytes of an XLSX workbook once unpacked. */
  public static final long WORKBOOK_BYTES = 1L << 30;

  /** Bytes that a workbook's parser keeps in memory: an XLS file, or the texts of an XLSX file. */
  public static final long RESIDENT_BYTES = 64L << 20;

  private Limits() {}
}
