package org.safetystock.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.safetystock.io.read.ReadingFixture.assertRefused;
import static org.safetystock.io.read.ReadingFixture.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void refusesALongCell() {
    assertRefused("sku,date,qty / " + "x".repeat(32_768) + ",2025-03-01,1")
        .hasMessageContainingAll("row 2", "32,767 characters");
    assertRefused("sku,date,qty / " + "x".repeat(5_000_000))
        .hasMessageContaining("32,767 characters");
  }

  @Test
  void refusesAWideRow() {
    assertRefused("sku,date,qty / A" + ",1".repeat(16_384)).hasMessageContaining("16,384 columns");
  }

  @Test
  void refusesTooManyPeriods() {
    assertRefused("sku,date,qty / A,1925-03-01,1 / A,2025-03-02,1 / A,2025-03-03,1")
        .hasMessageContaining("20,000 days");
    String days =
        IntStream.range(0, 66_000)
            .mapToObj(i -> "A," + LocalDate.ofEpochDay(i) + ",1")
            .collect(Collectors.joining("\n"));
    assertRefused("sku,date,qty / " + days).hasMessageContaining("65,535");
  }

  @Test
  void refusesAWorkbookThatUnpacksTooFar() throws IOException {
    Input texts = archive("xl/sharedStrings.xml", "<si><t>a</t></si>", 65);
    assertThatThrownBy(() -> HistoryFile.read(texts, ReadOptions.defaults()))
        .hasMessageContaining("limit of 64 MB");
    Input row = archive("xl/worksheets/sheet1.xml", "<c><v>1</v></c>", 1);
    assertThatThrownBy(() -> HistoryFile.read(row, ReadOptions.defaults()))
        .hasMessageContaining("16,384 columns");
    Input cell = archive("xl/worksheets/sheet1.xml", "a", 2);
    assertThatThrownBy(() -> HistoryFile.read(cell, ReadOptions.defaults()))
        .hasMessageContaining("32,767 characters");
  }

  @Test
  void saysWhatAFileIsNot() {
    assertRefused("").hasMessageContaining("nothing in it");
    assertRefused("<html><table><tr><td>sku</td></tr></table></html>")
        .hasMessageContaining("web page");
    assertRefused("\0\1\2\3\0\0\0\0".repeat(9)).hasMessageContaining("neither text nor a workbook");
  }

  private static Input archive(String part, String filling, int megabytes) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] megabyte = filling.repeat((1 << 20) / filling.length()).getBytes(UTF_8);
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      zip.putNextEntry(new ZipEntry(part));
      for (int i = 0; i < megabytes; i++) {
        zip.write(megabyte);
      }
    }
    return file(bytes.toByteArray());
  }
}
