package org.safetystock.app;

import java.awt.AWTError;
import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.safetystock.web.WebServer;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    description =
        "Open a page on this machine: drop files, work through the plan, download orders.",
    footer = {"%nExample:", "  inventory serve my-shop"})
final class ServeCommand implements Callable<Integer> {
  private final Context context;

  @ParentCommand private @Nullable Main main;

  @Parameters(
      paramLabel = "FOLDER",
      arity = "0..1",
      description = "Keeps the settings, the dropped files and the edits. Default: inventory-plan.")
  private Path folder = Path.of("inventory-plan");

  @Option(names = "--port", paramLabel = "N", description = "Default: any free one.")
  private int port;

  @Option(names = "--no-browser", description = "Only print the page's address.")
  private boolean noBrowser;

  ServeCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() throws InterruptedException {
    WebServer server =
        WebServer.start(
            folder,
            port,
            WebServer.Limits.USUAL,
            new PlanSyntax(context, Objects.requireNonNull(main).plugins));
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    Console console = context.console();
    console.say("Open " + server.address());
    console.tell("Your work is kept in " + folder.toAbsolutePath() + ". Ctrl-C stops the page.");
    if (!noBrowser) {
      browse(server.entrance());
    }
    server.join();
    return ExitCodes.DONE;
  }

  private static void browse(URI address) {
    try {
      Desktop.getDesktop().browse(address);
    } catch (IOException | UnsupportedOperationException | LinkageError | AWTError noDesktop) {
      LoggerFactory.getLogger(ServeCommand.class).debug("No browser was opened", noDesktop);
    }
  }
}
