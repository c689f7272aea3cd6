package org.safetystock.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.safetystock.io.read.ReadingFixture.assertRefused;
import static org.safetystock.io.read.ReadingFixture.demand;
import static org.safetystock.io.read.ReadingFixture.file;
import static org.safetystock.io.read.ReadingFixture.history;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stray quotes and stray bytes. */
class DamagedTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sku,name,date,qty / A,\"Big bolt,2025-03-01,5 / B,Nut,2025-03-01,7 /  / C,Pipe 12\",2025-03-01,9",
        "sku,name,date,qty,note / A,\"Big bolt,2025-03-01,5 / B,Nut,2025-03-01,7,x / C,Pipe 12\",2025-03-01,9",
        "sku,name,date,qty\rA,\"Big bolt,2025-03-01,5\rB,Nut,2025-03-01,7\rC,Pipe 12\",2025-03-01,9",
        "sku,2025-03 / \"Big bolt,5 / Nut,7 / Pipe 12\",9",
        "sku, name, date, qty / A, \"Big bolt, 2025-03-01, 5 / C, Pipe 12\", 2025-03-01, 9"
      })
  void refusesRowsBetweenTwoStrayQuotes(String text) {
    assertRefused(text).hasMessageContainingAll("row 2", "runs on over the next rows");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"12 Main St, Apt 4, rear\nSpringfield, IL", "one\n\ntwo", "1,000 a box\nor more"})
  void readsACellOfSeveralLines(String note) {
    assertThat(demand(history("sku,note,date,qty / A,\"" + note + "\",2025-03,5 / A,,2025-04,6")))
        .isEqualTo("month 2025-03-01: A 5 6");
  }

  @Test
  void readsAQuotedWordAfterASpace() {
    assertThat(demand(history("date,item,qty / 2025-03, \"Daisy\" tea,5 / 2025-04,Nut,6")))
        .isEqualTo("month 2025-03-01: \"Daisy\" tea 5 0; Nut 0 6");
  }

  @Test
  void namesTextAfterAQuoteAmongQuotedCells() {
    assertRefused("date,item,qty / 2025-03, \"Nut, big\",6 / 2025-04, \"Daisy\" tea,5")
        .hasMessageContainingAll("row 3", "text follows a closing quote");
  }

  @Test
  void aByteOrderMarkDoesNotVouchForTheRest() {
    byte[] bytes = "ï»¿sku,date,qty\nÖl,2025-03,5\nÖl,2025-04,6".getBytes(ISO_8859_1);
    assertThat(HistoryFile.read(file(bytes), ReadOptions.defaults()).reading().warnings())
        .singleElement()
        .asString()
        .contains("not valid UTF-8", "--encoding");
    ReadOptions latin = ReadOptions.builder().encoding(ISO_8859_1).build();
    assertThat(demand(HistoryFile.read(file(bytes), latin))).isEqualTo("month 2025-03-01: Öl 5 6");
  }
}
