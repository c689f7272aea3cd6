package org.safetystock.benchmarks;

import com.google.inject.Guice;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The least that a picocli, Guice and Logback program takes from start to exit. */
@Command(name = "bare", mixinStandardHelpOptions = true)
public final class BareStart implements Runnable {
  @Option(names = "--mean")
  private double mean;

  /** Parses one flag, builds an injector and logs a line. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new BareStart()).execute(args));
  }

  @Override
  public void run() {
    Double bound =
        Guice.createInjector(binder -> binder.bind(Double.class).toInstance(mean))
            .getInstance(Double.class);
    LoggerFactory.getLogger(BareStart.class).warn("{}", bound);
  }
}
