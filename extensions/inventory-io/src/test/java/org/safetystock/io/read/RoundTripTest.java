package org.safetystock.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.safetystock.io.read.ReadingFixture.file;
import static org.safetystock.io.read.ReadingFixture.items;

import java.io.ByteArrayOutputStream;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.io.write.Format;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.table.Column;

/** Random values, as the JDK or our own writers spell them, are read as what they were. */
class RoundTripTest {
  private static final int ROWS = Integer.getInteger("fuzz.runs", 300);

  private final Random random = new Random(20_260_302);

  private static <T> Input table(String header, List<T> values, Function<T, String> cells) {
    StringBuilder text = new StringBuilder(header);
    for (int i = 0; i < values.size(); i++) {
      text.append("\nA").append(i).append('\t').append(cells.apply(values.get(i)));
    }
    return file(text.toString().getBytes(UTF_8));
  }

  private static List<Double> read(Input list, Term term) {
    return items(ItemList.read(list, ReadOptions.defaults())).stream()
        .map(item -> item.number(term).orElseThrow())
        .toList();
  }

  private static <T> List<LocalDate> dueDates(
      List<T> values, Function<T, String> cell, ReadOptions.Builder options) {
    options.sideFiles(
        SideFile.ORDERS,
        List.of(table("sku\tdue\tquantity", values, value -> cell.apply(value) + "\t1")));
    return items(ItemFiles.read(null, table("sku\ton_hand", values, any -> "0"), options.build()))
        .stream()
        .map(item -> item.timetable(Timetable.OPEN_ORDERS).orElseThrow().get(0).from())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "de-CH", "fr-FR", "ru-RU", "pt-BR", "pl-PL", "sv-SE"})
  void numbers(String locale) {
    List<Double> values =
        Stream.generate(() -> (random.nextLong() >> random.nextInt(24, 64)) / 1000.0)
            .limit(ROWS)
            .toList();
    NumberFormat format = NumberFormat.getInstance(Locale.forLanguageTag(locale));

    assertThat(read(table("sku\ton_hand", values, format::format), Term.ON_HAND)).isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource({"%s,1", "%sd,1", "%s days,1", "%s Tage,1", "%sw,7", "%s weeks,7", "%s нед.,7"})
  void durations(String spelling, int days) {
    List<Double> counts = Stream.generate(() -> random.nextInt(1, 2000) / 4.0).limit(ROWS).toList();

    assertThat(read(table("sku\tlead_time", counts, spelling::formatted), Term.LEAD_TIME))
        .isEqualTo(counts.stream().map(count -> count * days).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "yyyy-MM-dd | en",
        "yyyyMMdd | en",
        "M/d/yyyy h:mm a | en",
        "dd/MM/yy | en",
        "d-MMM-yy | en",
        "EEEE, MMMM d, yyyy | en",
        "dd.MM.yyyy HH:mm:ss | de",
        "d. MMM yyyy | de",
        "d MMMM yyyy | ru",
        "d MMM yyyy | fr",
        "d MMM yyyy | es",
        "d 'de' MMMM 'de' yyyy | pt",
        "d MMMM yyyy | it",
        "d MMM yyyy | nl",
        "d MMMM yyyy | pl"
      })
  void dates(String pattern, String language) {
    List<LocalDate> days =
        Stream.generate(() -> LocalDate.of(2024, 1, 1).plusDays(random.nextInt(1000)))
            .limit(ROWS)
            .toList();
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));

    assertThat(dueDates(days, day -> format.format(day.atTime(13, 5)), ReadOptions.builder()))
        .isEqualTo(days);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTC", "America/Los_Angeles", "Asia/Kathmandu", "Pacific/Auckland"})
  void stamps(String name) {
    ZoneId zone = ZoneId.of(name);
    List<Instant> moments =
        Stream.generate(() -> Instant.ofEpochSecond(1_700_000_000L + random.nextInt(90_000_000)))
            .limit(ROWS)
            .toList();
    Function<Instant, String> anywhere =
        moment ->
            moment.atOffset(ZoneOffset.ofTotalSeconds(900 * random.nextInt(-48, 57))).toString();

    assertThat(dueDates(moments, anywhere, ReadOptions.builder().timeZone(zone)))
        .isEqualTo(moments.stream().map(moment -> LocalDate.ofInstant(moment, zone)).toList());
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "XLSX"})
  void ourOwnTables(Format format) {
    record Line(String sku, double units) {}
    String[] pieces = "_x|0041|005F|_|x|\001|=|+|-|@|'|\"|,|;|\n| |<|&|é|😀|1|.".split("\\|");
    List<Line> lines =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(1, 7), 0, pieces.length)
                        .mapToObj(i -> pieces[i])
                        .collect(Collectors.joining("", "k", "k")))
            // In so narrow a table, such a cell is refused as rows that a stray quote swallowed.
            .filter(sku -> !(sku.contains("\n") && sku.contains(",")))
            .distinct()
            .limit(ROWS)
            .map(sku -> new Line(sku, random.nextGaussian() * Math.pow(10, random.nextInt(-8, 13))))
            .toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(
        out,
        List.of(
            Column.ofText("sku", Line::sku),
            Column.ofNumbers("on_hand", Column.Kind.UNITS, Line::units)),
        lines);

    assertThat(items(ItemList.read(file(out.toByteArray()), ReadOptions.defaults())))
        .zipSatisfy(
            lines,
            (item, line) -> {
              assertThat(item.key().sku()).isEqualTo(line.sku);
              assertThat(item.number(Term.ON_HAND).orElseThrow())
                  .isCloseTo(line.units, withinPercentage(1e-9));
            });
  }
}
