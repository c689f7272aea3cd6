package org.safetystock.io.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;

/**
 * Writes a workbook whose bytes depend on its content alone. fastexcel stamps the time of writing,
 * and declares each sheet to be one cell, so its archive is a draft that is copied with those
 * mended.
 */
final class WorkbookFile {
  /** Adds the sheets. */
  interface Content {
    void addTo(WorkbookFile book) throws IOException;
  }

  /** Without this style, openpyxl and pandas warn whenever they open the file. */
  private static final String DEFAULT_STYLE =
      "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";

  private static final Map<String, UnaryOperator<String>> EDITS =
      Map.of(
          "docProps/core.xml", xml -> xml.replaceFirst("<dcterms:created .*</dcterms:created>", ""),
          "xl/styles.xml", xml -> xml.replace("</cellXfs>", "</cellXfs>" + DEFAULT_STYLE));

  /** The bytes within which a sheet declares its size. */
  private static final int SHEET_HEAD = 512;

  /** Beyond it, files shrink little and take much longer. */
  private static final int COMPRESSION = 4;

  private final Workbook book;

  /** By the name of their part of the archive. */
  private final Map<String, CellWriter> sheets = new HashMap<>();

  private WorkbookFile(Workbook book) {
    this.book = book;
  }

  CellWriter newSheet(String name) {
    CellWriter cells = new CellWriter(book.newWorksheet(name));
    sheets.put("xl/worksheets/sheet" + (sheets.size() + 1) + ".xml", cells);
    return cells;
  }

  static void write(OutputStream out, Content content) {
    try (FileChannel draft = Scratch.open()) {
      OutputStream buffered = new BufferedOutputStream(Channels.newOutputStream(draft), 1 << 16);
      Workbook book = new Workbook(buffered, "Inventory optimizer", null);
      book.setCompressionLevel(Deflater.BEST_SPEED);
      WorkbookFile file = new WorkbookFile(book);
      content.addTo(file);
      book.finish();
      buffered.flush();
      file.copyMended(draft, out);
    } catch (IOException failure) {
      throw Scratch.failed(failure);
    }
  }

  private void copyMended(FileChannel draft, OutputStream out) {
    // An archive holds local times, so this is the same date in every zone.
    long date =
        LocalDate.of(2000, 1, 1)
            .atTime(12, 0)
            .atZone(ZoneId.systemDefault())
            .toInstant()
            .toEpochMilli();
    try (ZipFile from = ZipFile.builder().setSeekableByteChannel(draft).get()) {
      ZipArchiveOutputStream to = new ZipArchiveOutputStream(out);
      to.setLevel(COMPRESSION);
      for (ZipArchiveEntry part : Collections.list(from.getEntriesInPhysicalOrder())) {
        try (InputStream content = from.getInputStream(part)) {
          CellWriter sheet = sheets.get(part.getName());
          byte[] head = sheet == null ? content.readAllBytes() : content.readNBytes(SHEET_HEAD);
          UnaryOperator<String> edit =
              sheet == null
                  ? EDITS.getOrDefault(part.getName(), xml -> xml)
                  // A reader that streams, such as openpyxl's, stops at the declared size.
                  : xml -> xml.replace(dimension("A1"), dimension(sheet.range()));
          byte[] mended = edit.apply(new String(head, ISO_8859_1)).getBytes(ISO_8859_1);
          ZipArchiveEntry copy = new ZipArchiveEntry(part.getName());
          copy.setTime(date);
          copy.setSize(part.getSize() - head.length + mended.length);
          to.putArchiveEntry(copy);
          to.write(mended);
          content.transferTo(to);
          to.closeArchiveEntry();
        }
      }
      to.finish();
      out.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String dimension(String range) {
    return "<dimension ref=\"" + range + "\"/>";
  }
}
