package org.safetystock.web.orders;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.safetystock.api.InputException;
import org.safetystock.io.write.OrderDocument;
import org.safetystock.optimizer.track.BookLine;
import org.safetystock.service.Book;

/** Writes orders' documents from the book, so that they can be had again at any time. */
public record Documents(Book book) {
  /** One of an order's files, by its name. */
  public byte[] file(String number, String name) {
    Consumer<OutputStream> content = files(number).get(name);
    if (content == null) {
      throw new InputException(number + " has no such document");
    }
    return bytes(content);
  }

  /** The numbers of a day's orders that are not wholly cancelled. */
  Set<String> numbers(LocalDate day) {
    Set<String> numbers = new TreeSet<>();
    book.lines(
        day,
        line -> {
          if (line.ordered().equals(day) && line.current().quantity() > 0) {
            numbers.add(line.number());
          }
        });
    return numbers;
  }

  /** All files of those. */
  public byte[] zip(LocalDate day) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String number : numbers(day)) {
        for (Map.Entry<String, Consumer<OutputStream>> file : files(number).entrySet()) {
          zip.putNextEntry(new ZipEntry(file.getKey()));
          zip.write(bytes(file.getValue()));
        }
      }
    }
    return bytes.toByteArray();
  }

  private Map<String, Consumer<OutputStream>> files(String number) {
    return new OrderDocument(BookLine.order(lines(book, number))).files();
  }

  static List<BookLine> lines(Book book, String number) {
    List<BookLine> lines = book.order(number);
    if (lines.isEmpty()) {
      throw new InputException("there is no order " + number + ": placing it may have been undone");
    }
    return lines;
  }

  private static byte[] bytes(Consumer<OutputStream> content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.accept(bytes);
    return bytes.toByteArray();
  }
}
