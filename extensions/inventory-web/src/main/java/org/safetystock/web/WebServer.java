package org.safetystock.web;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.safetystock.api.InputException;
import org.safetystock.web.call.CallSyntax;
import org.safetystock.web.work.Workspace;

/** Serves the page for one folder, to this machine alone. */
public final class WebServer implements AutoCloseable {
  /**
   * What the server may take of the machine.
   *
   * @param upload the most bytes of a dropped file
   * @param stall how long none of them may arrive
   * @param temporary where downloads and the example are made
   */
  public record Limits(long upload, Duration stall, Path temporary) {
    public static final Limits USUAL =
        new Limits(
            2048L << 20, Duration.ofSeconds(30), Path.of(System.getProperty("java.io.tmpdir")));
  }

  private static final String LOOPBACK = "127.0.0.1";

  private final Workspace workspace;
  private final Server server;
  private final ServerConnector connector;
  private final RequestGuard guard;

  private WebServer(Workspace workspace, int port, Limits limits) {
    this.workspace = workspace;
    QueuedThreadPool threads = new QueuedThreadPool(24, 2);
    threads.setStopTimeout(500);
    server = new Server(threads);
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    connector.setHost(LOOPBACK);
    connector.setPort(port);
    connector.setIdleTimeout(limits.stall().toMillis());
    server.addConnector(connector);
    guard = new RequestGuard(new Routes(workspace, limits.upload()));
    server.setHandler(guard);
    server.setErrorHandler(new ServerErrors());
  }

  /**
   * Starts serving.
   *
   * @param port 0 for any free one
   * @throws InputException if the port is taken, or the folder cannot be used
   */
  public static WebServer start(Path folder, int port, Limits limits, CallSyntax commands) {
    WebServer web;
    try {
      Workspace workspace =
          new Workspace(
              folder, limits.temporary(), commands, () -> LocalDate.now(ZoneId.systemDefault()));
      web = new WebServer(workspace, port, limits);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    try {
      web.server.start();
    } catch (Exception failure) {
      web.close();
      throw new InputException(
          "cannot serve on port %s (%s): give another --port, or none"
              .formatted(port, Throwables.getRootCause(failure).getMessage()),
          failure);
    }
    return web;
  }

  /** Returns the page's address, which holds this start's token. */
  public URI address() {
    return at(guard.home());
  }

  /** Returns an address that leads there once, and so may be handed to another program. */
  public URI entrance() {
    return at(guard.entrance());
  }

  private URI at(String path) {
    ServerSocket socket = ((ServerSocketChannel) connector.getTransport()).socket();
    return URI.create(
        "http://" + socket.getInetAddress().getHostAddress() + ":" + socket.getLocalPort() + path);
  }

  /** Waits until the server is closed. */
  public void join() throws InterruptedException {
    server.join();
  }

  /** Stops the work and the server, and deletes the temporary files. */
  @Override
  public void close() {
    try {
      LifeCycle.stop(server);
    } finally {
      workspace.close();
    }
  }
}
