package org.safetystock.io.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.TodaysOrders;
import org.safetystock.optimizer.supply.Order;

/**
 * The folder that purchase orders are kept in from week to week. Orders are only ever added to it,
 * and never beside orders of the same day that the plan did not count.
 */
@Internal
public final class OrderFolder {

  private static final Pattern ORDER_FILE =
      Pattern.compile("(PO-\\d{8}-(\\d{3,9}))(_.*)?\\.(csv|xlsx)", Pattern.CASE_INSENSITIVE);

  private record Filed(Path path, String number, int serial) {}

  private final Path folder;
  private final List<Path> openOrders;
  private final List<Path> atTheStart;
  private final List<String> warnings = new ArrayList<>();

  /**
   * Checks the folder, which need not exist yet.
   *
   * @param openOrders the files that the plan reads its open orders from
   * @throws InputException if it cannot take files
   */
  public OrderFolder(Path folder, List<Path> openOrders) {
    this.folder = folder;
    this.openOrders = List.copyOf(openOrders);
    Path holder = Files.exists(folder) ? folder : folder.toAbsolutePath().getParent();
    if (holder == null || !Files.isDirectory(holder) || !Files.isWritable(holder)) {
      throw new InputException(
          "Cannot write purchase orders to %s: %s is no folder that may be written to. Choose another."
              .formatted(folder, holder));
    }
    this.atTheStart = list(folder);
  }

  /**
   * Adds each order's documents, while no other run can add any.
   *
   * @param commit takes the orders, which the folder may hold already from the same run made
   *     before, and commits {@code files}
   * @throws InputException if it holds other orders of the same day that the plan did not count
   */
  public void add(TodaysOrders orders, OutputFiles files, Consumer<List<Order>> commit) {
    files.addFolder(folder);
    FolderLock.during(folder, () -> commit.accept(add(orders, files)));
  }

  private List<Order> add(TodaysOrders orders, OutputFiles files) {
    List<Filed> counted = filed(openOrders.stream());
    Set<String> numbers = counted.stream().map(Filed::number).collect(Collectors.toSet());
    List<Filed> unread =
        filed(list(folder).stream()).stream()
            .filter(file -> !numbers.contains(file.number))
            .toList();
    if (!Set.copyOf(atTheStart).containsAll(unread.stream().map(Filed::path).toList())) {
      throw new InputException(
          "another run has added orders to %s since this one began, so nothing was written. Run it again with --orders %s."
              .formatted(folder, folder));
    }
    Predicate<Filed> isTodays =
        file ->
            orders.days().stream().anyMatch(day -> file.number.startsWith(Order.numberStart(day)));
    int last = counted.stream().filter(isTodays).mapToInt(Filed::serial).max().orElse(0);
    List<OrderDocument> numbered = new ArrayList<>();
    for (Order order : orders.orders()) {
      numbered.add(new OrderDocument(order.numbered(++last)));
    }
    requireSame(unread.stream().filter(isTodays).toList(), numbered);
    if (openOrders.isEmpty() && !unread.stream().allMatch(isTodays)) {
      warnings.add(
          "%s holds earlier orders that this plan does not count: if any is still open and not in on_order, delete today's and add --orders %s"
              .formatted(folder, folder));
    }
    numbered.forEach(order -> addMissing(order, files));
    return numbered.stream().map(OrderDocument::order).toList();
  }

  private void addMissing(OrderDocument order, OutputFiles files) {
    order
        .files()
        .forEach(
            (name, content) -> {
              if (!Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                files.addNew(folder.resolve(name), content);
              }
            });
    order.warning().ifPresent(warnings::add);
  }

  /** Adds the documents that are missing of some orders, which a book has numbered. */
  public void addDocuments(List<Order> orders, OutputFiles files) {
    files.addFolder(folder);
    orders.forEach(order -> addMissing(new OrderDocument(order), files));
  }

  /** Returns the numbers of the orders that it held at the start. */
  public Set<String> numbers() {
    return filed(atTheStart.stream()).stream().map(Filed::number).collect(Collectors.toSet());
  }

  /** Returns the order's number in the name of one of its documents. */
  public static Optional<String> numberOf(Path file) {
    return filed(Stream.of(file)).stream().map(Filed::number).findFirst();
  }

  /** Returns the CSV files of a folder, by name; of a file, itself, unless it is an order's PDF. */
  public static List<Path> ordersIn(Path path) {
    if (!Files.isDirectory(path)) {
      return String.valueOf(path.getFileName()).matches("(?is)PO-\\d{8}-\\d.*\\.pdf")
          ? List.of()
          : List.of(path);
    }
    return list(path).stream()
        .filter(file -> String.valueOf(file.getFileName()).matches("(?is)[^.~].*\\.csv"))
        .toList();
  }

  /** Returns what the user should check, once the orders are added. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The orders that are there may have been sent, so only the user can take them back. */
  private void requireSame(List<Filed> there, List<OrderDocument> orders) {
    Map<String, OrderDocument> byNumber = new HashMap<>();
    orders.forEach(order -> byNumber.put(order.order().number(), order));
    for (Filed file : there) {
      OrderDocument order = byNumber.get(file.number);
      if (order == null || !holds(file.path, order)) {
        throw new InputException(
            ("%s holds other orders of this day, such as %s, so nothing was written.\n"
                    + "If they were sent, add --orders %s to order only what is still missing. If"
                    + " not, delete the files %s* and run again.")
                .formatted(
                    folder,
                    file.path.getFileName(),
                    folder,
                    file.number.substring(0, file.number.lastIndexOf('-') + 1)));
      }
    }
  }

  /** A workbook is judged by its CSV file, since printing it may have changed its bytes. */
  private boolean holds(Path file, OrderDocument order) {
    Path csv = folder.resolve(order.fileName(Format.CSV));
    if (!file.equals(csv) && !file.equals(folder.resolve(order.fileName(Format.XLSX)))) {
      return false;
    }
    ByteArrayOutputStream fresh = new ByteArrayOutputStream();
    fresh.writeBytes(PendingFile.BYTE_ORDER_MARK);
    order.write(Format.CSV, fresh);
    try {
      return Files.isRegularFile(csv)
          && Arrays.equals(Files.readAllBytes(csv), fresh.toByteArray());
    } catch (IOException failure) {
      throw Target.failed(csv, failure);
    }
  }

  private static List<Path> list(Path folder) {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.sorted().toList();
    } catch (IOException failure) {
      throw new InputException(
          folder + ": the folder cannot be read; check its permissions", failure);
    }
  }

  private static List<Filed> filed(Stream<Path> paths) {
    List<Filed> filed = new ArrayList<>();
    paths.forEach(
        path -> {
          Matcher name = ORDER_FILE.matcher(String.valueOf(path.getFileName()));
          if (name.matches()) {
            String number = name.group(1).toUpperCase(Locale.ROOT);
            filed.add(new Filed(path, number, Integer.parseInt(name.group(2))));
          }
        });
    return filed;
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
