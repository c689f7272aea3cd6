package org.safetystock.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** Spells data for the page's script. */
final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  /** More than a chart can show; each further digit would only make the file larger. */
  private static final MathContext DRAWN = new MathContext(4);

  private Json() {}

  /** Returns maps, lists, text and numbers as JSON that is safe inside a script element. */
  static String of(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json, value);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      // Sorted, since the order of Map.of changes from run to run.
      for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        write(json, element);
      }
      json.writeEndArray();
    } else if (value instanceof Double number) {
      json.writeNumber(Double.isFinite(number) ? drawn(number) : "null");
    } else {
      json.writeObject(value);
    }
  }

  /** Keeps whole numbers whole, and the digits that tell 99.99% from 99.995%. */
  private static String drawn(double number) {
    if (Math.abs(number) >= 1000) {
      return new BigDecimal(Math.rint(number)).toPlainString();
    }
    boolean nearlyOne = number > 0.999 && number < 1;
    BigDecimal rounded = new BigDecimal(number, nearlyOne ? MathContext.DECIMAL32 : DRAWN);
    return Math.abs(number) < 1e-9 ? "0" : rounded.stripTrailingZeros().toPlainString();
  }
}
