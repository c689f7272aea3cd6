package org.safetystock.io.read.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Encoding;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.source.Limits;
import org.safetystock.io.read.source.Source;

/** Delimited text, streamed. */
final class TextTable implements Table {
  private static final int SAMPLE = 1 << 17;

  private final Source source;
  private final Encoding encoding;
  private final Dialect dialect;

  TextTable(Source source, Choices choices) throws IOException {
    this.source = source;
    this.encoding = Encoding.of(source, choices);
    String start = start();
    String head = start.substring(0, Math.min(start.length(), 1000));
    if (head.chars().filter(c -> c < '\t').count() * 50 > head.length()) {
      throw mistake("this is neither text nor a workbook; export it as CSV or XLSX");
    }
    if (head.stripLeading()
        .matches("(?is)(<\\?xml|<!doctype|<html|<table|%PDF|\\[?\\s*\\{\\s*\").*")) {
      throw mistake(
          "this is a web page, XML, JSON or PDF, whatever its name says;"
              + " open it in a spreadsheet program and save it as CSV or XLSX");
    }
    this.dialect = Dialect.of(start);
  }

  private String start() throws IOException {
    try (Reader text = encoding.open(source)) {
      char[] block = new char[SAMPLE];
      int length = 0;
      for (int n = 0; n >= 0 && length < SAMPLE; n = text.read(block, length, SAMPLE - length)) {
        length += n;
      }
      return new String(block, 0, length);
    }
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public Character separator() {
    return dialect.separator();
  }

  @Override
  public void describe(Findings findings) {
    String charset = encoding.charset().name();
    findings.fact("format", "text separated by " + dialect.separatorName());
    findings.fact("encoding", charset + (encoding.guessed() ? " (a guess)" : ""));
    if (encoding.guessed()) {
      String guess =
          charset.equals("UTF-8")
              ? "some bytes are not valid UTF-8, and were replaced by \uFFFD"
              : "the text is not UTF-8 and was read as " + charset + ", a guess";
      findings.warn(guess + "; if names look wrong, give --encoding");
    }
  }

  @Override
  public Rows open() {
    try {
      return new Pass(encoding.open(source));
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private final class Pass implements Rows {
    private final TextCells cells = new TextCells(TextTable.this, dialect);
    private final CsvReader<Row> reader;
    private final Iterator<Row> rows;

    Pass(Reader text) {
      reader = dialect.parser().maxBufferSize(Limits.ROW_LENGTH).build(cells, text);
      rows = reader.iterator();
    }

    @Override
    public @Nullable Row next() {
      try {
        while (rows.hasNext()) {
          Row row = rows.next();
          if (row.extent() > 0 && !(dialect.declared() && row.number() == 1)) {
            return row;
          }
        }
        return null;
      } catch (UncheckedIOException e) {
        throw source.unreadable(new IOException(String.valueOf(e.getCause()), e));
      } catch (CsvParseException e) {
        if (e.getCause() instanceof InputException mistake) {
          throw mistake;
        }
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        if ((e + " " + e.getCause()).contains("after closing quote")) {
          throw mistake(
              cells.line(),
              "text follows a closing quote (\"); put the whole cell in quotes, and double those inside it");
        }
        throw mistake(
            cells.line(),
            "a quote (\") opens a cell and is never closed, or the cell is longer than the limit of "
                + Findings.count(Limits.CELL_LENGTH, "character"));
      }
    }

    @Override
    public void close() {
      try {
        reader.close();
      } catch (IOException e) {
        throw source.unreadable(e);
      }
    }
  }
}
