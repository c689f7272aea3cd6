package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.safetystock.web.WebServer;

/** One browser for all tests of a class, and for each test a server on a folder of its own. */
abstract class PageFixture {
  static final LocalDate FIRST_SALE = LocalDate.of(2025, 1, 6);

  @TempDir static Path downloads;
  static PageBrowser page;

  @TempDir Path root;
  WebServer server;

  @BeforeAll
  static void startBrowser() {
    page = new PageBrowser(downloads);
  }

  @AfterAll
  static void stopBrowser() {
    if (page != null) {
      page.close();
      page = null;
    }
  }

  Path folder() {
    return root.resolve("shop");
  }

  /** Starts the program, or starts it again, and opens its page. */
  void open() {
    leave();
    server = ServeTest.serve(folder(), root.resolve("temporary"));
    page.driver().get(server.address().toString());
  }

  /**
   * Opens an item list whose demand has no spread, so that each order can be worked out by hand.
   */
  void open(String items, String flags) throws IOException {
    write("shop/items.csv", items);
    write(
        "shop/settings.txt",
        "plan\n--items items.csv --sd 0 --service-level 95% --as-of 2026-03-02 --lead-time 7"
            + " --model fixed-period --review-period 7 "
            + flags);
    open();
  }

  @AfterEach
  void leave() {
    if (server != null) {
      page.driver().get("about:blank");
      server.close();
      // The console also lists each request that was refused.
      assertThat(page.errors()).allMatch(error -> error.contains("Failed to load resource"));
    }
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  /** Rows of a sku, a day and 10 units. */
  static String tenADay(int days, String... skus) {
    StringBuilder rows = new StringBuilder();
    for (String sku : skus) {
      FIRST_SALE
          .datesUntil(FIRST_SALE.plusDays(days))
          .forEach(day -> rows.append(sku + "," + day + ",10\n"));
    }
    return rows.toString();
  }

  /** The lines of the settings that are no comments. */
  List<String> settings() throws IOException {
    return Files.readAllLines(folder().resolve("settings.txt")).stream()
        .filter(line -> line.startsWith("--"))
        .toList();
  }

  /** Today's orders, as the command line plans them from the page's settings. */
  List<String> ordersOfCommandLine() {
    Run run =
        Run.of("plan --format csv --columns sku,order_now", "@" + folder().resolve("settings.txt"));
    assertThat(run.exit()).as(run.err()).isZero();
    return run.out().lines().skip(1).toList();
  }

  static String order(String sku) {
    return "[aria-label='Order of " + sku + "']";
  }
}
