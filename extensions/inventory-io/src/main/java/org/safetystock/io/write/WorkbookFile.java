package org.safetystock.io.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;

/**
 * Writes a workbook whose bytes depend on its content alone. fastexcel always stamps the time of
 * writing, so its archive is copied, still compressed, without that stamp.
 */
final class WorkbookFile {
  /** Adds the sheets. */
  interface Content {
    void addTo(Workbook book) throws IOException;
  }

  /** Without this style, openpyxl and pandas warn whenever they open the file. */
  private static final String DEFAULT_STYLE =
      "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";

  private static final Map<String, UnaryOperator<String>> EDITS =
      Map.of(
          "docProps/core.xml", xml -> xml.replaceFirst("<dcterms:created .*</dcterms:created>", ""),
          "xl/styles.xml", xml -> xml.replace("</cellXfs>", "</cellXfs>" + DEFAULT_STYLE));

  private WorkbookFile() {}

  static void write(OutputStream out, Content content) {
    try (FileChannel draft = Scratch.open()) {
      OutputStream buffered = new BufferedOutputStream(Channels.newOutputStream(draft), 1 << 16);
      Workbook book = new Workbook(buffered, "Inventory optimizer", null);
      content.addTo(book);
      book.finish();
      buffered.flush();
      copyUndated(draft, out);
    } catch (IOException failure) {
      throw Scratch.failed(failure);
    }
  }

  private static void copyUndated(FileChannel draft, OutputStream out) {
    // An archive holds local times, so this is the same date in every zone.
    long date =
        LocalDate.of(2000, 1, 1)
            .atTime(12, 0)
            .atZone(ZoneId.systemDefault())
            .toInstant()
            .toEpochMilli();
    try (ZipFile from = ZipFile.builder().setSeekableByteChannel(draft).get()) {
      ZipArchiveOutputStream to = new ZipArchiveOutputStream(out);
      for (ZipArchiveEntry part : Collections.list(from.getEntriesInPhysicalOrder())) {
        ZipArchiveEntry copy = new ZipArchiveEntry(part.getName());
        copy.setTime(date);
        UnaryOperator<String> edit = EDITS.get(part.getName());
        if (edit != null) {
          String xml = new String(from.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
          to.putArchiveEntry(copy);
          to.write(Bytes.utf8(edit.apply(xml)));
          to.closeArchiveEntry();
        } else {
          copy.setMethod(part.getMethod());
          copy.setCrc(part.getCrc());
          copy.setSize(part.getSize());
          copy.setCompressedSize(part.getCompressedSize());
          to.addRawArchiveEntry(copy, from.getRawInputStream(part));
        }
      }
      to.finish();
      out.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
