package org.safetystock.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.api.InputException;

@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class OutputFilesTest {
  @TempDir Path folder;
  private Path plan;

  /** Writes a megabyte, says so, and waits a minute before it commits. */
  static final class SlowRun {
    public static void main(String[] args) throws IOException, InterruptedException {
      Path target = Path.of(args[0]);
      try (OutputFiles files = OutputFiles.create(List.of(target), List.of())) {
        files.stream(target).write(new byte[1 << 20]);
        System.out.println("written");
        Thread.sleep(60_000);
        files.commit();
      } catch (InputException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }

  @BeforeEach
  void writePreviousPlan() throws IOException {
    plan = Files.writeString(folder.resolve("plan.json"), "old");
  }

  private static void replace(Path target) throws IOException {
    try (OutputFiles files = OutputFiles.create(List.of(target), List.of())) {
      try (OutputStream out = files.stream(target)) {
        out.write("new".getBytes(UTF_8));
      }
      files.commit();
    }
  }

  private void assertUntouched() {
    assertThat(plan).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.json");
  }

  private static void assertRefused(List<Path> targets, List<Path> inputs, String reason) {
    assertThatThrownBy(() -> OutputFiles.create(targets, inputs))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("Cannot write " + targets.get(targets.size() - 1), reason);
  }

  @Test
  void nothingChangesWithoutACommit() throws IOException {
    try (OutputFiles files =
        OutputFiles.create(List.of(plan, folder.resolve("plan.csv")), List.of())) {
      files.stream(plan).write(new byte[200_000]);
    }
    assertUntouched();
  }

  @Test
  void aReplacedFileKeepsItsPermissions() throws IOException {
    Files.setPosixFilePermissions(plan, PosixFilePermissions.fromString("rw-rw----"));
    replace(plan);
    assertThat(plan).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(plan)))
        .isEqualTo("rw-rw----");
    assertThat(folder.toFile().list()).containsExactly("plan.json");
  }

  @Test
  void aNewCsvFileHasNormalPermissionsAndAByteOrderMark() throws IOException {
    Path fresh = folder.resolve("x".repeat(250) + ".CSV");
    replace(fresh);
    assertThat(Files.readAllBytes(fresh)).containsExactly(0xEF, 0xBB, 0xBF, 'n', 'e', 'w');
    assertThat(Files.getPosixFilePermissions(fresh)).isEqualTo(Files.getPosixFilePermissions(plan));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "not-yet.json"})
  void aLinkIsWrittenThrough(String name) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("latest.json"), Path.of(name));
    replace(link);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve(name)).hasContent("new");
  }

  @Test
  void anInputIsRefusedUnderAnyName() throws IOException {
    for (Path name :
        List.of(
            plan,
            Files.createDirectory(folder.resolve("sub")).resolve("../plan.json"),
            Files.createSymbolicLink(folder.resolve("soft.json"), plan),
            Files.createLink(folder.resolve("hard.json"), plan))) {
      assertRefused(List.of(name), List.of(plan), "would replace the input");
      assertRefused(List.of(plan), List.of(name), "would replace the input");
    }
  }

  @Test
  void aPlaceThatCannotTakeTheFileIsRefused() throws IOException {
    Path fresh = folder.resolve("new.csv");
    assertRefused(List.of(fresh, folder.resolve("./new.csv")), List.of(), "Name it once");
    assertRefused(List.of(fresh, folder), List.of(), "it is a folder");
    assertRefused(List.of(folder.resolve("no/plan.csv")), List.of(), "there is no folder");
    assertRefused(List.of(plan.resolve("plan.csv")), List.of(), "there is no folder");
    assertRefused(List.of(plan, folder.resolve("x".repeat(300))), List.of(), "another name");
    assertUntouched();
    assertRefused(List.of(Files.createSymbolicLink(fresh, fresh)), List.of(), "in a circle");
  }

  @Test
  void aTerminatedRunLeavesThePreviousFile() throws Exception {
    Process run = start("unlimited");
    assertThat(run.inputReader(UTF_8).readLine()).isEqualTo("written");
    assertThat(folder.toFile().list()).hasSize(2);
    run.destroy();
    run.waitFor();
    assertUntouched();
  }

  @Test
  void aDiskThatTakesNoMoreLeavesThePreviousFile() throws Exception {
    Process run = start("200");
    assertThat(run.inputReader(UTF_8).readLine()).contains("Cannot write " + plan, "Free some");
    run.waitFor();
    assertUntouched();
  }

  private Process start(String mostBlocks) throws IOException {
    return new ProcessBuilder(
            "sh",
            "-c",
            "ulimit -f \"$0\" && exec \"$@\"",
            mostBlocks,
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            SlowRun.class.getName(),
            plan.toString())
        .start();
  }
}
