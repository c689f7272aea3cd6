package org.safetystock.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.api.InputException;
import org.safetystock.service.Book;

@Timeout(300)
class BookFileTest {
  @TempDir Path folder;
  private Path file;
  private Book book;

  @BeforeEach
  void nameTheBook() {
    file = folder.resolve("a book? #1 %20.db");
    book = Book.at(file);
  }

  private Process writer(int orders, String... before) throws IOException {
    String classes =
        Stream.of("jdk.module.path", "java.class.path")
            .map(System::getProperty)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(File.pathSeparator));
    Stream<String> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            classes,
            OrderWriter.class.getName(),
            file.toString(),
            "" + orders);
    return new ProcessBuilder(Stream.concat(Stream.of(before), java).toList())
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  /** Returns the numbers, after checking that each order is whole. */
  private Set<String> wholeOrders() {
    Map<String, Integer> sizes = new TreeMap<>();
    book.lines(LocalDate.MIN, line -> sizes.merge(line.number(), 1, Integer::sum));
    assertThat(sizes.values()).containsOnly(OrderWriter.LINES);
    assertThat(sizes.keySet()).isEqualTo(book.numbers()).hasSameSizeAs(book.log());
    return sizes.keySet();
  }

  @Test
  void aKillAtAnyMomentLosesNoPlacedOrderAndLeavesNoHalfOfOne() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 8; round++) {
      Process writer = writer(Integer.MAX_VALUE);
      BufferedReader told = writer.inputReader();
      List<String> placed = new ArrayList<>(List.of(told.readLine()));
      LockSupport.parkNanos(random.nextInt(80_000_000));
      writer.toHandle().destroyForcibly();
      writer.waitFor();
      told.lines().forEach(placed::add);

      assertThat(wholeOrders()).containsAll(placed);
    }
  }

  @Test
  void twoProcessesNeverShareANumberEvenInANewBook() throws Exception {
    List<Process> writers = List.of(writer(20), writer(20));

    List<String> placed = writers.stream().flatMap(writer -> writer.inputReader().lines()).toList();

    assertThat(placed).hasSize(40).containsExactlyInAnyOrderElementsOf(wholeOrders());
  }

  @Test
  void aChangeSinceTheReadingIsRefused() {
    long read = book.revision();
    OrderWriter.place(book, read);

    assertThatThrownBy(() -> OrderWriter.place(book, read))
        .hasMessageContaining("has changed since it was read");
    assertThat(wholeOrders()).hasSize(1);
  }

  /**
   * The system refuses to let a file grow, as a full disk does. SQLite's own library fits the
   * limit.
   */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFullDiskLeavesTheBookAsItWas() throws Exception {
    Process writer = writer(Integer.MAX_VALUE, "bash", "-c", "ulimit -f 1800; exec \"$@\"", "bash");

    List<String> told = writer.inputReader().lines().toList();

    assertThat(told.get(told.size() - 1)).contains("free some space");
    assertThat(wholeOrders())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(told.subList(0, told.size() - 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4096, 20_000, Integer.MAX_VALUE})
  void aTruncatedFileIsRefusedAndLeftAlone(int lost) throws IOException {
    OrderWriter.place(book, 0);
    byte[] rest =
        Arrays.copyOf(Files.readAllBytes(file), (int) Math.max(0, Files.size(file) - lost));
    Files.write(file, rest);

    assertThatThrownBy(book::unsettled)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(file.toString(), "restore it from a copy");
    assertThatThrownBy(() -> OrderWriter.place(book, 0)).isInstanceOf(InputException.class);
    assertThat(file).hasBinaryContent(rest);
  }

  @Test
  void aLaterFormatIsBackedUpBeforeItIsMadeAndRefusedByThisVersion() throws IOException {
    OrderWriter.place(book, 0);
    Book later =
        new SqliteBook(new BookFile(file, List.of("format-1.sql", "format-of-a-test.sql")));

    assertThat(later.unsettled()).hasSize(OrderWriter.LINES);
    assertThatThrownBy(book::unsettled).hasMessageContainingAll("format 2", "use a later version");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.filter(each -> each.toString().endsWith(".backup")))
          .singleElement()
          .satisfies(backup -> assertThat(Book.at(backup).unsettled()).hasSize(OrderWriter.LINES));
    }
  }

  @Test
  void readingMakesNoFileAndUndoFreesNoNumber() {
    assertThat(book.unsettled()).isEmpty();
    assertThat(file).doesNotExist();

    OrderWriter.place(book, 0);
    book.undo(book.revision());

    assertThat(book.unsettled()).isEmpty();
    assertThat(OrderWriter.place(book, book.revision())).isEqualTo("PO-20260302-002");
  }
}
