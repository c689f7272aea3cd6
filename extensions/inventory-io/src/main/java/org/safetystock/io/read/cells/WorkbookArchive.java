package org.safetystock.io.read.cells;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.safetystock.api.InputException;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.source.Limits;

/** Holds an XLSX archive against the limits before a parser is let loose on it. */
final class WorkbookArchive {
  /** The longest cell with each character written as an XML entity, and room to spare. */
  private static final int LONGEST_TEXT = 16 * Limits.CELL_LENGTH;

  private static final int ROW_TAG = ('<' << 16) | ('r' << 8) | 'o';
  private static final int CELL_END = ('/' << 16) | ('c' << 8) | '>';

  private WorkbookArchive() {}

  static void check(String name, File file) throws IOException {
    try (ZipFile zip = new ZipFile(file)) {
      List<? extends ZipEntry> parts = zip.stream().toList();
      if (parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml"))) {
        throw new InputException(
            name + " is an archive but no XLSX workbook; unpack it, or save it as XLSX or CSV");
      }
      long total = 0;
      for (ZipEntry part : parts) {
        total += part.getSize();
        if (total > Limits.WORKBOOK_BYTES) {
          throw tooLarge(name, "the workbook unpacks", Limits.WORKBOOK_BYTES);
        }
        if (part.getName().matches("(?i).*(sharedStrings|styles)\\.xml")
            && part.getSize() > Limits.RESIDENT_BYTES) {
          throw tooLarge(name, "the workbook's texts unpack", Limits.RESIDENT_BYTES);
        }
      }
      for (ZipEntry part : parts) {
        if (part.getName().matches("(?i).*\\.(xml|rels)")) {
          scan(name, zip, part);
        }
      }
    }
  }

  /** The sizes above are the archive's own word, and the parser keeps each text and row whole. */
  private static void scan(String name, ZipFile zip, ZipEntry part) throws IOException {
    try (InputStream stream = zip.getInputStream(part)) {
      byte[] block = new byte[1 << 16];
      long size = 0;
      int text = 0;
      int cells = 0;
      int lastThree = 0;
      for (int n = stream.read(block); n >= 0; n = stream.read(block)) {
        size += n;
        if (size > part.getSize()) {
          throw new IOException(part.getName() + " is larger than the archive says");
        }
        for (int i = 0; i < n; i++) {
          text = block[i] == '<' ? 0 : text + 1;
          lastThree = ((lastThree << 8) | (block[i] & 0xFF)) & 0xFFFFFF;
          cells = lastThree == ROW_TAG ? 0 : cells + (lastThree == CELL_END ? 1 : 0);
        }
        if (cells > Limits.COLUMNS && part.getName().contains("worksheets/")) {
          throw new InputException(
              name
                  + ": a row is wider than the limit of "
                  + Findings.count(Limits.COLUMNS, "column"));
        }
        if (text > LONGEST_TEXT) {
          throw new InputException(
              name
                  + ": a cell is longer than the limit of "
                  + Findings.count(Limits.CELL_LENGTH, "character"));
        }
      }
    }
  }

  static InputException tooLarge(String name, String what, long limit) {
    return new InputException(
        "%s: %s to more than the limit of %s MB; export the sheet as CSV, which may be of any size"
            .formatted(name, what, limit >> 20));
  }
}
