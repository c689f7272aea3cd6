package org.safetystock.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium from the PATH. A test fails if its page logs an error or asks for anything. */
final class Browser implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
  private static final Pattern REQUEST =
      Pattern.compile(
          "\"Network.requestWillBeSent\".*?\"url\":\"(?!data:|file:[^\"]*\\.html\")([^\"]*)");

  private ChromeDriver driver;
  private Path page;

  @Override
  public void beforeAll(ExtensionContext context) {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver", "chromedriver.exe");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String reason = "chromium and chromedriver are not both on the PATH";
      assertThat(Boolean.getBoolean("browser.required"))
          .as("browser.required is set, but " + reason)
          .isFalse();
      System.out.println("Skipping " + context.getDisplayName() + ": " + reason);
      assumeTrue(false, reason);
    }
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--window-size=1280,900");
    // Chromium's sandbox refuses to start as root.
    if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability("goog:loggingPrefs", logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
            options);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    driver.get("about:blank");
    requests();
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    if (page != null) {
      Files.deleteIfExists(page);
    }
    assertThat(errors()).as("console errors").isEmpty();
    assertThat(requests()).as("requests").isEmpty();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (driver != null) {
      driver.quit();
    }
  }

  void open(String html) throws IOException {
    // Under target, since a confined browser may not see the system's temporary folder.
    page = Files.writeString(Files.createTempFile(Path.of("target"), "page", ".html"), html);
    driver.get(page.toUri().toString());
  }

  ChromeDriver driver() {
    return driver;
  }

  /** Waits for the element to appear. */
  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Returns the text of each element that is there now. */
  List<String> texts(String selector) {
    Object texts =
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)",
            selector);
    return ((List<?>) texts).stream().map(String::valueOf).toList();
  }

  void click(String text) {
    driver
        .findElement(By.xpath("//*[self::a or self::button or self::option][.='" + text + "']"))
        .click();
  }

  /** Returns, for each chart, whether the colour of its first series is on its canvas. */
  List<Boolean> chartsDrawn() {
    Object drawn =
        driver.executeScript(
            """
            return [...document.querySelectorAll('.chart')].map(chart => {
              const canvas = chart.querySelector('.uplot canvas');
              const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
              return data.some((red, i) => i % 4 == 0 && red < 9 && Math.abs(data[i + 2] - 0xb2) < 3);
            })""");
    return ((List<?>) drawn).stream().map(Boolean.TRUE::equals).toList();
  }

  /** Returns the console's warnings and errors since the last call. */
  List<String> errors() {
    return log(LogType.BROWSER).toList();
  }

  /** Returns the addresses, but the page's own, that were asked for since the last call. */
  List<String> requests() {
    return log(LogType.PERFORMANCE)
        .flatMap(entry -> REQUEST.matcher(entry).results())
        .map(found -> found.group(1))
        .toList();
  }

  private Stream<String> log(String type) {
    return driver.manage().logs().get(type).getAll().stream().map(LogEntry::getMessage);
  }
}
