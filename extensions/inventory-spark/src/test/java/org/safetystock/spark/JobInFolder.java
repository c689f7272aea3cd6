package org.safetystock.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.io.TempDir;

/** Runs the job in the tests' own session, on the files of a temporary folder. */
abstract class JobInFolder {
  final SparkSession spark = LocalSpark.SESSION;
  private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
  @TempDir Path folder;

  /** In the arguments, {@code @} stands for the folder and {@code ~} for a space. */
  int run(String arguments) {
    String[] words =
        Arrays.stream(arguments.split(" "))
            .map(word -> word.replace("@", folder + "/").replace('~', ' '))
            .toArray(String[]::new);
    return new ClusterJob(new PrintStream(messages, true, UTF_8)).run(words);
  }

  String messages() {
    return messages.toString(UTF_8);
  }

  void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
