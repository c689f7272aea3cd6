package org.safetystock.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
  private final Console console =
      new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), messages);

  @Test
  @Timeout(60)
  void aTerminalGetsABarThatIsWipedAtTheEnd() throws InterruptedException {
    try (Progress progress = new Progress(console, 200, true, 0)) {
      progress.accept(50);
      while (!messages.toString(UTF_8).contains("50/200")) {
        Thread.sleep(20);
      }
    }
    assertThat(messages.toString(UTF_8)).contains("25%").endsWith("     \r");
  }

  @Test
  void aPipeGetsNone() {
    try (Progress progress = new Progress(console, 200, false, 0)) {
      progress.accept(50);
    }
    assertThat(messages.toString(UTF_8)).isEmpty();
  }
}
