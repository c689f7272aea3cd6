package org.safetystock.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractThrowableAssert;
import org.safetystock.api.InputException;
import org.safetystock.io.read.source.Choices;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Period;

/** Files made of text, and what is read from them put as text. */
public final class ReadingFixture {
  private ReadingFixture() {}

  public static Choices defaultChoices() {
    return ReadOptions.defaults().choices();
  }

  static Input file(byte[] bytes) {
    return Input.of("f", new ByteArrayInputStream(bytes));
  }

  /** A file in which " / " ends a line. */
  static Input file(String text) {
    return file(text.replace(" / ", "\n").getBytes(UTF_8));
  }

  static Input resource(String name) {
    try (InputStream stream = ReadingFixture.class.getResourceAsStream(name)) {
      return Input.of(name, stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static HistoryFile history(String text) {
    return history(text, ReadOptions.builder());
  }

  static HistoryFile history(String text, ReadOptions.Builder options) {
    return HistoryFile.read(file(text), options.build());
  }

  /** The options that some lines give, each as on the command line but without quotes. */
  static ReadOptions.Builder options(List<String> lines) {
    ReadOptions.Builder options = ReadOptions.builder();
    List<String> where = new ArrayList<>();
    List<String> map = new ArrayList<>();
    for (String line : lines) {
      String value = line.substring(line.indexOf(' ') + 1);
      switch (line.split(" ", 2)[0]) {
        case "--where" -> where.add(value);
        case "--map" -> map.add(value);
        case "--sku-column" -> options.skuColumn(value);
        case "--location-column" -> options.locationColumn(value);
        case "--quantity-column" -> options.quantityColumn(value);
        case "--header-row" -> options.headerRow(Integer.valueOf(value));
        case "--time-zone" -> options.timeZone(ZoneId.of(value));
        case "--pool-locations" -> options.poolLocations(value.equals("yes"));
        case "--year" -> options.year(Integer.valueOf(value));
        case "--period" -> options.period(Period.valueOf(value.toUpperCase(Locale.ROOT)));
        default -> throw new IllegalArgumentException(line);
      }
    }
    return options.where(where).map(map);
  }

  static ItemList list(String text) {
    return ItemList.read(file(text), ReadOptions.defaults());
  }

  static List<Item> items(Iterable<Item> items) {
    List<Item> all = new ArrayList<>();
    items.forEach(all::add);
    return all;
  }

  /** Such as "day 2025-03-01: A 1 2; B 0 3". */
  static String demand(HistoryFile history) {
    String start = history.first().map(first -> " " + first).orElse("");
    return history.items().stream()
        .map(item -> item.key() + " " + units(item))
        .collect(Collectors.joining("; ", history.period() + start + ": ", ""));
  }

  static String units(Item item) {
    return Arrays.stream(item.history().orElseThrow().toArray())
        .mapToObj(
            x ->
                Double.isNaN(x) ? "NA" : BigDecimal.valueOf(x).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }

  static AbstractThrowableAssert<?, ?> assertRefused(String history) {
    return assertThatThrownBy(() -> history(history)).isInstanceOf(InputException.class);
  }
}
