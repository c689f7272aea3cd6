package org.safetystock.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;

/** Pages of A4 that are filled from the top with rows of wrapped text. Lengths are in points. */
final class Paper implements AutoCloseable {
  static final float SIZE = 9.5f;
  static final float GAP = 10;

  private static final float MARGIN = 48;
  private static final float LEADING = 1.35f;
  static final float WIDTH = PDRectangle.A4.getWidth() - 2 * MARGIN;

  /** PDFBox's own copy of Liberation Sans has Latin, Greek and Cyrillic letters. */
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Text in a column of some width. */
  record Cell(String text, float width, boolean right) {}

  private final PDDocument document = new PDDocument();
  private final TrueTypeFont letters = letters();
  private final PDType0Font font = PDType0Font.load(document, letters, true);
  private final List<PDPageContentStream> pages = new ArrayList<>();
  private List<Cell> header = List.of();
  private float y;

  Paper() throws IOException {
    newPage();
  }

  static TrueTypeFont letters() throws IOException {
    try (InputStream in = PDDocument.class.getResourceAsStream(FONT)) {
      TrueTypeFont letters = new TTFParser().parse(new RandomAccessReadBuffer(in));
      // Ligatures would keep text from being found and copied.
      letters.setEnableGsub(false);
      return letters;
    }
  }

  /** Returns text with composed accents, and a space for whatever only moves the pen. */
  static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("\\p{Cf}", "")
        .replaceAll("[\\p{Cc}\\p{Z}&&[^\\n]]", " ");
  }

  private String printable(String text) throws IOException {
    StringBuilder shown = new StringBuilder();
    for (int letter : plain(text).codePoints().toArray()) {
      shown.appendCodePoint(
          letter == '\n' || letters.getUnicodeCmapLookup().getGlyphId(letter) > 0 ? letter : '?');
    }
    return shown.toString();
  }

  float width(String text, float size) throws IOException {
    return font.getStringWidth(printable(text).replace('\n', ' ')) * size / 1000;
  }

  private void newPage() throws IOException {
    PDPage page = new PDPage(PDRectangle.A4);
    document.addPage(page);
    pages.add(new PDPageContentStream(document, page));
    y = PDRectangle.A4.getHeight() - MARGIN;
    if (!header.isEmpty()) {
      row(header, SIZE, true);
      rule(0.2f);
    }
  }

  private PDPageContentStream page() {
    return pages.get(pages.size() - 1);
  }

  /** Sets the row that heads each further page; none if it is empty. */
  void repeat(List<Cell> cells) {
    header = cells;
  }

  /** Adds a row, on a new page if it fits on one but not on this. */
  void row(List<Cell> cells, float size, boolean bold) throws IOException {
    List<List<String>> wrapped = new ArrayList<>();
    for (Cell cell : cells) {
      wrapped.add(wrap(printable(cell.text), cell.width, size));
    }
    int lines = wrapped.stream().mapToInt(List::size).max().orElse(0);
    for (int line = 0; line < lines; line++) {
      if (y - (line == 0 ? Math.min(lines, 20) : 1) * size * LEADING < MARGIN + SIZE) {
        newPage();
      }
      y -= size * LEADING;
      float x = MARGIN;
      for (int i = 0; i < cells.size(); i++) {
        Cell cell = cells.get(i);
        String text = line < wrapped.get(i).size() ? wrapped.get(i).get(line) : "";
        show(page(), text, cell.right ? x + cell.width - width(text, size) : x, y, size, bold);
        x += cell.width + GAP;
      }
    }
  }

  /** The font has no bold face, so a bold letter is drawn with an outline. */
  private void show(
      PDPageContentStream page, String text, float x, float at, float size, boolean bold)
      throws IOException {
    page.setStrokingColor(0f);
    page.setLineWidth(size / 30);
    page.beginText();
    page.setFont(font, size);
    page.setRenderingMode(bold ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
    page.newLineAtOffset(x, at);
    page.showText(text);
    page.endText();
  }

  /** Breaks after a space where there is one, and else within a word. */
  private List<String> wrap(String text, float most, float size) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.lines().toList()) {
      String rest = paragraph.strip();
      while (!rest.isEmpty()) {
        int end = 1;
        for (float used = width(rest.substring(0, 1), size); end < rest.length(); end++) {
          used += font.getStringWidth(rest.substring(end, end + 1)) * size / 1000;
          if (used > most + 0.01) {
            break;
          }
        }
        int space = end < rest.length() ? rest.lastIndexOf(' ', end) : -1;
        end = space > 0 ? space : end;
        lines.add(rest.substring(0, end));
        rest = rest.substring(end).strip();
      }
    }
    return lines;
  }

  /** Draws a line across the page, from black at 0 to white at 1. */
  void rule(float grey) throws IOException {
    y -= SIZE / 2;
    page().setStrokingColor(grey);
    page().setLineWidth(0.5f);
    page().moveTo(MARGIN, y);
    page().lineTo(MARGIN + WIDTH, y);
    page().stroke();
  }

  void skip() {
    y -= 2 * SIZE;
  }

  /** Numbers the pages, and writes the same bytes for the same content. */
  void save(String title, OutputStream out) throws IOException {
    for (int i = 0; i < pages.size(); i++) {
      show(
          pages.get(i),
          printable(title).replace('\n', ' ') + ", page " + (i + 1) + " of " + pages.size(),
          MARGIN,
          MARGIN - SIZE,
          SIZE - 1.5f,
          false);
      pages.get(i).close();
    }
    document.getDocumentInformation().setTitle(title);
    document.setDocumentId((long) title.hashCode());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    document.save(bytes);
    bytes.writeTo(out);
  }

  @Override
  public void close() throws IOException {
    document.close();
    letters.close();
  }
}
