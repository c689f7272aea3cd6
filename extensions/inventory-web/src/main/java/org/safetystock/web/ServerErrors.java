package org.safetystock.web;

import java.io.IOException;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** Words what Jetty itself refuses, and any fault of ours, as the routes word their refusals. */
final class ServerErrors implements Request.Handler {
  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    int status = response.getStatus();
    String message =
        switch (status) {
          case HttpStatus.PAYLOAD_TOO_LARGE_413,
              HttpStatus.URI_TOO_LONG_414,
              HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431 ->
              "that text is too long, so nothing was done: shorten it";
          default ->
              "the program is running, but could not do this: "
                  + request.getAttribute(ErrorHandler.ERROR_MESSAGE);
        };
    Reply.refusal(status, message).send(response, callback);
    return true;
  }
}
