package org.safetystock.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.safetystock.report.ReportParts;

/** The page itself: its HTML, its style and the scripts beside this class, and nothing else. */
final class PageFiles {
  private PageFiles() {}

  static Optional<Reply> find(String name) throws IOException {
    boolean isScript =
        name.matches("(preact/)?[a-z.]+\\.js") && PageFiles.class.getResource(name) != null;
    return Optional.ofNullable(
        switch (name) {
          case "" -> Reply.text("text/html", resource("index.html"));
          case "style.css" -> Reply.text("text/css", ReportParts.style() + resource("page.css"));
          case "charts.js" -> Reply.text("text/javascript", ReportParts.script());
          default -> isScript ? Reply.text("text/javascript", resource(name)) : null;
        });
  }

  private static String resource(String name) throws IOException {
    return Resources.toString(
        Objects.requireNonNull(PageFiles.class.getResource(name), name), UTF_8);
  }
}
