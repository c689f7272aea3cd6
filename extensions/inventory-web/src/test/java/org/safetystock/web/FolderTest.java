package org.safetystock.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.safetystock.web.work.PlanJob;
import org.safetystock.web.work.Workspace;

class FolderTest extends ServerFixture {
  @Test
  void aTabThatMissedAChangeIsRefused() throws IOException {
    String seenByBoth = client.revision();

    assertThat(client.post("settings", "--lead-time=7", seenByBoth).status()).isEqualTo(200);
    assertThat(client.post("settings", "--lead-time=9", seenByBoth).status()).isEqualTo(409);
    assertThat(client.post("upload?kind=items&name=a.csv", "a", seenByBoth).status())
        .isEqualTo(409);
    assertThat(settings()).containsExactly("--lead-time=7");
    assertThat(files()).containsExactly("settings.txt");
  }

  @Test
  void whatAnEditorWroteIsNoticedAndKept() throws IOException {
    client.post("settings", "--lead-time=7");
    String seen = client.revision();
    Files.writeString(folder.resolve("settings.txt"), "plan\n--lead-time 8\n--threads 1\n");

    assertThat(client.post("settings", "--currency=EUR", seen).status()).isEqualTo(409);
    client.post("settings", "--currency=EUR");
    assertThat(settings()).containsExactly("--lead-time=8", "--threads=1", "--currency=EUR");
  }

  @Test
  void aWrongTermIsNotSaved() throws IOException {
    assertThat(client.post("settings", "--lead-time=soon").body()).contains("--lead-time", "soon");
    assertThat(files()).isEmpty();
  }

  @Test
  void aTermThatConflictsWithASavedOneIsNotSavedUnlessItTakesItsPlace() throws IOException {
    client.post("settings", "--service-level=0.9");

    assertThat(client.post("settings", "--fill-rate=0.98").body()).contains("only one target");
    assertThat(settings()).containsExactly("--service-level=90%");
    client.post("settings", "--fill-rate=0.98&--service-level=");
    assertThat(settings()).containsExactly("--fill-rate=98%");
  }

  @Test
  void aPlanIsMadeAgainOnANewDay() throws IOException {
    Files.writeString(root.resolve("settings.txt"), "plan\n--items a.csv\n--as-of today\n");
    AtomicReference<LocalDate> today = new AtomicReference<>(LocalDate.of(2026, 3, 2));
    try (Workspace workspace = new Workspace(root, temporary, commands, today::get)) {
      PlanJob mondays = workspace.planning().orElseThrow();
      assertThat(workspace.planning()).containsSame(mondays);

      today.set(LocalDate.of(2026, 3, 3));

      assertThat(workspace.planning().orElseThrow()).isNotSameAs(mondays);
    }
  }

  @Test
  void textCannotAddALineToTheSettings() throws IOException {
    client.post("settings", "--currency=a%22%0A--out+x.csv");

    assertThat(settings()).containsExactly("--currency=a\"\n--out x.csv");
  }

  @Test
  void aNewExportReplacesTheCopyButNeverTheUsersOwnFile() throws IOException {
    Files.createDirectories(folder.resolve("inputs"));
    Files.writeString(folder.resolve("inputs/history.1.csv"), "the user's own");
    Files.writeString(folder.resolve("settings.txt"), "plan\n--history inputs/history.1.csv\n");

    client.post("upload?kind=history&name=week1.csv&replaces=inputs/history.1.csv", SALES);
    client.post(
        "upload?kind=history&name=week2.csv&replaces=inputs/history.2.csv",
        SALES + "B,2025-01-21,3\n");

    stop();

    assertThat(settings()).containsExactly("--history=inputs/history.3.csv", "--book=book.db");
    assertThat(folder.resolve("inputs/history.3.csv")).hasContent(SALES + "B,2025-01-21,3\n");
    assertThat(folder.resolve("inputs/history.2.csv")).doesNotExist();
    assertThat(folder.resolve("inputs/history.1.csv")).hasContent("the user's own");
  }

  @Test
  void aRestartKeepsTheWorkAndSweepsUnfinishedUploads() throws IOException {
    client.post("upload?kind=history&name=week1.csv", SALES);
    Files.writeString(folder.resolve("inputs/.upload-1.tmp"), "half");
    stop();
    start();

    assertThat(client.get("files").body()).contains("week1.csv");
    assertThat(folder.resolve("inputs/.upload-1.tmp")).doesNotExist();
  }

  @Test
  void theExampleLeavesTheFolderAlone() throws IOException {
    assertThat(client.post("example?show=true", "").body()).contains("sales.csv");
    client.post("settings", "--lead-time=7");

    assertThat(client.post("example?show=false", "").body()).contains("\"settings\":{}");
    assertThat(files()).isEmpty();
  }

  /** A batch has 512 items, and the second one starts with the item that waits. */
  @Test
  void aRunShowsProgressAndStopsWhenCancelled() throws Exception {
    Files.createDirectories(folder);
    Files.writeString(
        folder.resolve("a.csv"),
        IntStream.range(0, 2048)
            .mapToObj(i -> "P" + i + "," + (i == 512 ? 2 : 1) + ",1,3,0.9,10\n")
            .collect(
                Collectors.joining(
                    "", "sku,mean,sd,lead_time,service_level,order_quantity\n", "")));
    Files.writeString(folder.resolve("settings.txt"), "plan\n--items a.csv\n");
    client.get("state");

    assertThat(commands.reached.tryAcquire(60, TimeUnit.SECONDS)).isTrue();
    assertThat(client.get("state").body()).contains("RUNNING", "512 of 2,048", "\"share\":0.25");
    assertThat(client.post("cancel", "").body()).contains("CANCELLED");
    int calls = commands.planned.get();
    commands.released.release(100);
    // The next job's turn comes only once this one has stopped.
    Files.delete(folder.resolve("a.csv"));
    while (!client.get("state").body().contains("FAILED")) {
      Thread.sleep(20);
    }
    assertThat(commands.planned.get()).isLessThan(3 * calls);
  }
}
