package org.safetystock.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.api.InputException;

class GuardsTest extends ServerFixture {
  @Test
  void listensOnLoopbackAlone() {
    assertThat(server.address().getHost()).isEqualTo("127.0.0.1");
  }

  @Test
  void eachStartHasItsOwnToken() throws IOException {
    try (WebServer other = WebServer.start(folder, 0, limits(), commands)) {
      String foreign = other.address().getPath();

      assertThat(foreign).matches("/\\p{XDigit}{32}/");
      assertThat(client.send("GET", foreign + "state", "", client.host()).status()).isEqualTo(403);
      assertThat(client.get("state").status()).isEqualTo(200);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/state", "/app.js", "/download?product=orders"})
  void nothingIsServedWithoutTheToken(String path) throws IOException {
    RawClient.Answer answer = client.send("GET", path, "", client.host());

    assertThat(answer.status()).isEqualTo(403);
    assertThat(answer.head() + answer.body()).doesNotContain(server.address().getPath());
  }

  @Test
  void theEntranceLeadsToThePageOnce() throws IOException {
    String entrance = server.entrance().getPath();

    assertThat(client.send("GET", entrance, "", client.host()).head())
        .contains(server.address().getPath());
    assertThat(client.send("GET", entrance, "", client.host()).status()).isEqualTo(403);
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:PORT, 200",
    "shop.invalid:PORT, 403",
    "localhost.invalid:PORT, 403",
    "127.0.0.1, 403"
  })
  void theHostHeaderMustNameThisServer(String host, int status) throws IOException {
    String header = "Host: " + host.replace("PORT", String.valueOf(server.address().getPort()));

    assertThat(client.send("GET", client.path("state"), "", header).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Origin: http://shop.invalid",
        "Origin: http://127.0.0.1",
        "Origin: null",
        "Accept: */*"
      })
  void aChangeMustComeFromThePage(String header) throws IOException {
    String seen = "If-Match: " + client.revision();

    assertThat(
            client
                .send("POST", client.path("settings"), "--lead-time=7", client.host(), seen, header)
                .status())
        .isEqualTo(403);
    assertThat(files()).isEmpty();
  }

  @Test
  void anotherSiteCannotReadAndAGetChangesNothing() throws IOException {
    String origin = "Origin: http://shop.invalid";

    assertThat(client.send("GET", client.path("state"), "", client.host(), origin).status())
        .isEqualTo(403);
    assertThat(client.get("settings?--lead-time=7").status()).isEqualTo(404);
  }

  @Test
  void thePageMayLoadAndRunOnlyWhatThisServerGives() throws IOException {
    assertThat(client.get("").head())
        .contains(
            "default-src 'none'",
            "script-src 'self';",
            "connect-src 'self';",
            "frame-ancestors 'none'",
            "nosniff",
            "no-store")
        .doesNotContain("unsafe", "Jetty");
  }

  @ParameterizedTest
  @ValueSource(strings = {"WebServer.class", "settings.txt", "x/../index.html", "none.js"})
  void onlyThePagesOwnFilesAreServed(String name) throws IOException {
    client.post("settings", "--lead-time=7");

    assertThat(client.get(name).status()).isEqualTo(404);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--out=plan.csv", "--history=settings.txt", "--plugins=.", "--book=other.db"})
  void thePageCannotNameAPath(String form) throws IOException {
    assertThat(client.post("settings", form).status()).isEqualTo(400);
    assertThat(files()).isEmpty();
  }

  @Test
  void anUploadIsNotStoredByItsName() throws IOException {
    assertThat(client.post("upload?kind=history&name=..%2F..%2Fsales.sh", SALES).status())
        .isEqualTo(200);

    assertThat(files())
        .containsExactlyInAnyOrder(
            "settings.txt", "inputs/history.1.dat", "inputs/names.properties");
    assertThat(client.get("files").body()).contains("../../sales.sh");
  }

  @Test
  void anUploadOverTheLimitIsRefusedWhetherOrNotItSaysItsLength() throws IOException {
    String route = "upload?kind=history&name=large.csv";
    String large = "x".repeat(LIMIT + 1);

    assertThat(client.post(route, large).body()).contains("large.csv is larger than the limit");
    assertThat(
            client
                .send(
                    upload(
                        "Transfer-Encoding: chunked",
                        Integer.toHexString(large.length()) + "\r\n" + large + "\r\n0\r\n\r\n"))
                .body())
        .contains("is larger than the limit");
    assertThat(files()).isEmpty();
    assertThat(client.post(route, large.substring(1)).status()).isEqualTo(200);
  }

  @Test
  void anUploadThatBreaksOffLeavesNothing() throws IOException {
    assertThat(client.send(upload("Content-Length: 900", "half")).status())
        .isGreaterThanOrEqualTo(400);

    assertThat(files()).isEmpty();
  }

  @Test
  void anUploadThatStallsIsToldSo() throws IOException {
    String request =
        "POST %supload?kind=history&name=a.csv HTTP/1.0\r\nHost: %s\r\nOrigin: http://%2$s\r\nContent-Length: 900\r\n\r\nhalf";
    try (WebServer impatient =
            WebServer.start(
                folder,
                0,
                new WebServer.Limits(LIMIT, Duration.ofSeconds(2), temporary),
                commands);
        Socket socket = new Socket(impatient.address().getHost(), impatient.address().getPort())) {
      URI address = impatient.address();
      socket
          .getOutputStream()
          .write(request.formatted(address.getPath(), address.getAuthority()).getBytes(UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .contains(" 408 ", "the file stopped arriving");
    }
    assertThat(files()).isEmpty();
  }

  @Test
  void aTakenPortIsNamedWithTheCure() {
    assertThatThrownBy(
            () -> WebServer.start(folder, server.address().getPort(), limits(), commands))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("give another --port");
  }

  private String upload(String length, String body) throws IOException {
    return String.join(
        "\r\n",
        "POST " + client.path("upload?kind=history&name=a.csv") + " HTTP/1.1",
        client.host(),
        client.origin(),
        "If-Match: " + client.revision(),
        "Connection: close",
        length,
        "",
        body);
  }
}
