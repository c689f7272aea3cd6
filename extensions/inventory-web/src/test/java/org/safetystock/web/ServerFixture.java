package org.safetystock.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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
  static final String SALES = "sku,date,quantity\nA,2025-01-20,1\nA,2025-01-21,2\n";

  @TempDir Path root;
  @TempDir Path temporary;
  final FakeSyntax commands = new FakeSyntax();
  Path folder;
  WebServer server;
  RawClient client;

  WebServer.Limits limits() {
    return new WebServer.Limits(LIMIT, Duration.ofMinutes(1), temporary);
  }

  @BeforeEach
  void start() {
    folder = root.resolve("shop");
    server = WebServer.start(folder, 0, limits(), commands);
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
