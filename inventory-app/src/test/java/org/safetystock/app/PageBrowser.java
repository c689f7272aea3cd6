package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH, for a page that changes while it is looked at. */
final class PageBrowser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("browser.patience", 90));

  private final ChromeDriver driver;
  private final Path downloads;

  PageBrowser(Path downloads) {
    this.downloads = downloads;
    File chromium = onPath("chromium");
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build();
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.addArguments(
        List.of(
            "--headless --disable-gpu --disable-background-networking --disable-component-update --disable-dev-shm-usage --window-size=1280,900"
                .split(" ")));
    // Chromium's sandbox refuses to start as root.
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    driver = new ChromeDriver(service, options);
  }

  private static File onPath(String program) {
    Optional<File> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .map(folder -> new File(folder, program))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(
        found.isPresent() || Boolean.getBoolean("browser.required"),
        program + " is not on the PATH");
    return found.orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
  }

  ChromeDriver driver() {
    return driver;
  }

  /** Tries a step until it passes. */
  void eventually(Runnable step) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      try {
        step.run();
        return;
      } catch (AssertionError | WebDriverException notYet) {
        if (System.nanoTime() - end > 0) {
          throw new AssertionError("The page shows: " + find("body").getText() + errors(), notYet);
        }
        LockSupport.parkNanos(100_000_000);
      }
    }
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  void sees(String selector, String... texts) {
    eventually(() -> assertThat(find(selector).getText()).contains(texts));
  }

  void lacks(String selector, String text) {
    eventually(() -> assertThat(find(selector).getText()).doesNotContain(text));
  }

  void holds(String selector, String value) {
    eventually(() -> assertThat(find(selector).getDomProperty("value")).isEqualTo(value));
  }

  /** Waits for texts in the page's frame, and returns all of its text. */
  String seesInFrame(String... texts) {
    eventually(() -> driver.switchTo().frame(find("iframe")));
    sees("main", texts);
    String text = find("main").getText();
    driver.switchTo().defaultContent();
    return text;
  }

  /** Presses, by keyboard, the first link or button with this name, or with a count beside it. */
  void press(String name) {
    eventually(
        () -> {
          WebElement control =
              (WebElement)
                  driver.executeScript(
                      """
                      return [...document.querySelectorAll("a, button, summary")].find((control) =>
                        [control.ariaLabel, control.firstChild.textContent, [...control.childNodes].map((part) => part.textContent).join(" ")]
                          .includes(arguments[0]))""",
                      name);
          assertThat(control).as(name).isNotNull().matches(WebElement::isEnabled);
          control.sendKeys(Keys.ENTER);
        });
  }

  /** Types wherever the keyboard is. */
  void keys(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void replace(String selector, CharSequence... keys) {
    type(selector, Keys.chord(Keys.CONTROL, "a"));
    keys(keys);
  }

  void paste(String selector, int letters) {
    type(selector, Keys.END);
    driver.executeCdpCommand("Input.insertText", Map.of("text", "x".repeat(letters)));
  }

  void drop(String chooser, Path... files) {
    type(
        "[data-id=" + chooser + "]",
        Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
  }

  void dropOutsideTheBoxes() {
    run(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(["a"], "a.csv"));
        document.querySelector("h1").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}))""");
  }

  /** Waits for the download whose name fits a glob. */
  Path downloaded(String glob) {
    PathMatcher name = downloads.getFileSystem().getPathMatcher("glob:" + glob);
    Supplier<Optional<Path>> file =
        () ->
            Stream.of(downloads.toFile().listFiles())
                .filter(each -> each.length() > 0 && name.matches(Path.of(each.getName())))
                .map(File::toPath)
                .findFirst();
    eventually(() -> assertThat(file.get()).as(glob).isPresent());
    return file.get().orElseThrow();
  }

  Object run(String script) {
    return driver.executeScript(script);
  }

  /** Whether an element is in the window, with nothing above it. */
  boolean isInSight(String selector) {
    return (Boolean)
        driver.executeScript(
            "const {x, y, width, height} = arguments[0].getBoundingClientRect();"
                + " return document.elementFromPoint(x + width / 2, y + height / 2) === arguments[0]",
            find(selector));
  }

  void type(String selector, CharSequence... keys) {
    eventually(() -> find(selector).sendKeys(keys));
  }

  void choose(String selector, String value) {
    eventually(() -> find(selector + " option[value='" + value + "']").click());
  }

  /** Waits until the keyboard is on a control whose name starts so. */
  void hasFocus(String name) {
    eventually(
        () -> assertThat(driver.switchTo().activeElement().getAccessibleName()).startsWith(name));
  }

  void onAPhone(Runnable steps) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 400, "height", 640, "deviceScaleFactor", 1, "mobile", false));
    try {
      steps.run();
    } finally {
      driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  /** Checks that the screen needs no scrolling sideways there. */
  void fitsAPhone() {
    String width = "return document.documentElement.scrollWidth";
    onAPhone(() -> eventually(() -> assertThat((Long) run(width)).isLessThanOrEqualTo(400)));
  }

  /** The console's errors, such as a breach of the security policy, since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
