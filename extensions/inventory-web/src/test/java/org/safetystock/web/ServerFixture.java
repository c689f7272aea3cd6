package org.safetystock.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.safetystock.io.settings.Argument;
import org.safetystock.io.settings.SettingsFile;

/** A server of the test's own, on an empty folder. */
abstract class ServerFixture {
  static final int LIMIT = 1000;

  @TempDir Path root;
  final FakeSyntax commands = new FakeSyntax();
  Path folder;
  WebServer server;
  RawClient client;

  @BeforeEach
  void start() {
    folder = root.resolve("shop");
    server = WebServer.start(folder, 0, LIMIT, commands);
    client = new RawClient(server);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .toList();
    }
  }

  List<String> settings() {
    return SettingsFile.read(folder.resolve("settings.txt")).arguments().stream()
        .map(Argument::word)
        .toList();
  }
}
