package org.safetystock.app;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags that are not terms; a refusal says how to write them. */
final class FlagValues {
  private FlagValues() {}

  static double number(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException notANumber) {
      throw refusal(text, "is not a number: write it like 1234.5");
    }
  }

  static long whole(String text) {
    try {
      return new BigDecimal(text.strip()).longValueExact();
    } catch (NumberFormatException | ArithmeticException notWhole) {
      throw refusal(text, "is not a whole number of up to 18 digits: write it like 1234");
    }
  }

  static int count(String text) {
    long whole = whole(text);
    if (whole != (int) whole) {
      throw refusal(text, "is out of range: give a number of up to 9 digits");
    }
    return (int) whole;
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException invalid) {
      throw refusal(
          text,
          "has a character that a file name cannot have here: run in a UTF-8 locale, as with LC_ALL=C.UTF-8, or use a plainer name");
    }
  }

  static Charset encoding(String text) {
    try {
      return Charset.forName(text.strip());
    } catch (IllegalArgumentException unknown) {
      throw refusal(
          text,
          (text.strip().equalsIgnoreCase("ansi")
                  ? "is Windows' word for the code page of the computer that saved the file"
                  : "is not an encoding")
              + ": give windows-1252 (western Europe, the Americas), windows-1250 (central Europe), windows-1251 (Cyrillic), UTF-8 or the like, or leave the flag out for a guess");
    }
  }

  static ZoneId zone(String text) {
    try {
      return ZoneId.of(text.strip());
    } catch (DateTimeException unknown) {
      throw refusal(text, "is not a time zone: write it like Europe/Berlin, UTC or +05:30");
    }
  }

  private static TypeConversionException refusal(String text, String problem) {
    return new TypeConversionException("\"" + text + "\" " + problem);
  }
}
