package org.safetystock.io.read.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What the XLSX parser does not tell of a workbook, or tells wrongly.
 *
 * @param strict whether it is Strict Open XML
 * @param recalculates whether its writer left the formulas for Excel to calculate
 * @param styled whether it has styles
 * @param formats the cells' number formats by id; the parser mixes in the conditional ones
 */
record XlsxSettings(
    boolean strict, boolean recalculates, boolean styled, Map<Integer, String> formats) {
  private static final int LONGEST_PART = 16 << 20;
  private static final Pattern RECALCULATES = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");
  private static final Pattern CELL_FORMATS_END = Pattern.compile("</(\\w+:)?numFmts>");
  private static final Pattern FORMAT =
      Pattern.compile("<(?:\\w+:)?numFmt(?:\\s++\\w++=(?:\"[^\"]*+\"|'[^']*+'))++");
  private static final Pattern ID = Pattern.compile("numFmtId=[\"'](\\d{1,9})");
  private static final Pattern CODE = Pattern.compile("(?s)formatCode=([\"'])(.*?)\\1");

  static XlsxSettings of(File file) throws IOException {
    try (ZipFile zip = new ZipFile(file)) {
      String workbook = part(zip, "workbook");
      String styles = part(zip, "styles");
      return new XlsxSettings(
          workbook.contains("purl.oclc.org/ooxml/officeDocument"),
          RECALCULATES.matcher(workbook).find(),
          !styles.isEmpty(),
          formats(styles));
    }
  }

  private static String part(ZipFile zip, String name) throws IOException {
    Optional<? extends ZipEntry> part =
        zip.stream().filter(e -> e.getName().matches("(?i)(.*/)?" + name + "\\d*\\.xml")).findAny();
    if (part.isEmpty()) {
      return "";
    }
    try (InputStream stream = zip.getInputStream(part.get())) {
      return new String(stream.readNBytes(LONGEST_PART), UTF_8);
    }
  }

  private static Map<Integer, String> formats(String styles) {
    Map<Integer, String> formats = new HashMap<>();
    Matcher end = CELL_FORMATS_END.matcher(styles);
    Matcher format = FORMAT.matcher(styles).region(0, end.find() ? end.start() : 0);
    while (format.find()) {
      Matcher id = ID.matcher(format.group());
      Matcher code = CODE.matcher(format.group());
      if (id.find() && code.find()) {
        // Of the characters written as entities, only the quote bears on what a format means.
        String plain = code.group(2).replaceAll("&(quot|#34|#x22);", "\"");
        formats.put(Integer.valueOf(id.group(1)), plain.replaceAll("&#?\\w+;", " "));
      }
    }
    return formats;
  }
}
