package org.safetystock.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.safetystock.web.view.JsonBody;

/** The answer to a request. */
record Reply(int status, Map<String, String> headers, ByteSource body) {
  /** A report has its own policy for what it holds. This adds that it cannot act as the page. */
  private static final String FRAMED =
      "sandbox allow-scripts allow-modals; connect-src 'none'; frame-ancestors 'self'";

  private static final String TYPE = "Content-Type";

  static Reply text(String type, String text) {
    return new Reply(
        HttpStatus.OK_200,
        Map.of(TYPE, type + "; charset=utf-8"),
        ByteSource.wrap(text.getBytes(UTF_8)));
  }

  static Reply json(int status, Object value) throws IOException {
    return new Reply(status, Map.of(TYPE, "application/json"), ByteSource.wrap(JsonBody.of(value)));
  }

  static Reply refusal(int status, @Nullable String message) throws IOException {
    return json(status, Map.of("error", String.valueOf(message)));
  }

  static Reply download(Path file) throws IOException {
    return download(MoreFiles.asByteSource(file));
  }

  static Reply download(byte[] bytes) throws IOException {
    return download(ByteSource.wrap(bytes));
  }

  /** With its length, so that a browser knows a download that breaks off. The page names it. */
  private static Reply download(ByteSource body) throws IOException {
    return new Reply(
        HttpStatus.OK_200,
        Map.of(TYPE, "application/octet-stream", "Content-Length", String.valueOf(body.size())),
        body);
  }

  static Reply framed(Path file) {
    return new Reply(
        HttpStatus.OK_200,
        Map.of(TYPE, "text/html; charset=utf-8", "Content-Security-Policy", FRAMED),
        MoreFiles.asByteSource(file));
  }

  /** The stream is closed only after its last byte, since closing tells the browser of success. */
  void send(Response response, Callback callback) throws IOException {
    response.setStatus(status);
    headers.forEach(response.getHeaders()::put);
    OutputStream out = Content.Sink.asOutputStream(response);
    body.copyTo(out);
    out.close();
    callback.succeeded();
  }
}
