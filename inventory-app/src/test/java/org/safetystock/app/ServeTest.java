package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.api.InventoryModel;
import org.safetystock.optimizer.Planner;
import org.safetystock.web.WebServer;

/** The page's requests over the real commands, without a browser. */
class ServeTest {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @TempDir Path folder;
  @TempDir Path temporary;
  private WebServer server;

  static WebServer serve(Path folder, Path temporary) {
    List<InventoryModel> models = Planner.create().models();
    Console console = new Console(InputStream.nullInputStream(), System.out, System.err);
    return WebServer.start(
        folder,
        0,
        new WebServer.Limits(1 << 20, Duration.ofMinutes(1), temporary),
        new PlanSyntax(new Context(console, models, List.of()), List.of()));
  }

  @AfterEach
  void stop() {
    if (server != null) {
      server.close();
    }
  }

  private JsonNode send(String route, UnaryOperator<HttpRequest.Builder> more) throws Exception {
    HttpRequest request =
        more.apply(HttpRequest.newBuilder(server.address().resolve(route))).build();
    return Run.parse(HTTP.send(request, HttpResponse.BodyHandlers.ofString()).body());
  }

  private JsonNode get(String route) throws Exception {
    return send(route, request -> request);
  }

  private JsonNode post(String route, String form) throws Exception {
    String seen = get("state").get("revision").asText();
    return send(
        route,
        request ->
            request
                .header("Origin", "http://" + server.address().getAuthority())
                .header("Content-Type", "application/x-www-form-urlencoded")
                .header("If-Match", seen)
                .POST(HttpRequest.BodyPublishers.ofString(form)));
  }

  private JsonNode planned() throws Exception {
    return finished("/plan");
  }

  private JsonNode finished(String job) throws Exception {
    while (get("state").at(job + "/status").asText().equals("RUNNING")) {
      Thread.sleep(20);
    }
    return get("state").at(job);
  }

  /** Demand without spread, so that a reorder point is the mean times the lead time. */
  private void openTwoItems() throws Exception {
    open("sku,mean,lead_time,on_hand\nA,10,5,0\nB,20,5,999\n");
  }

  private void open(String items) throws Exception {
    Files.writeString(folder.resolve("items.csv"), items);
    Files.writeString(
        folder.resolve("settings.txt"),
        "plan\n--items items.csv --sd 0 --service-level 95% --order-quantity 100 --as-of 2026-03-02\n");
    server = serve(folder, temporary);
    planned();
  }

  @Test
  @Timeout(120)
  void anEditShowsAtOnceSurvivesARestartAndCanBeTakenBack() throws Exception {
    openTwoItems();

    post("edit?sku=A", "lead_time=9");
    assertThat(get("item?sku=A").get("level").asText()).isEqualTo("90");
    server.close();
    server = serve(folder, temporary);
    planned();
    assertThat(get("item?sku=A").get("level").asText()).isEqualTo("90");
    post("edit?sku=A", "lead_time=");
    assertThat(get("item?sku=A").get("level").asText()).isEqualTo("50");
    assertThat(folder.resolve("overrides.csv")).doesNotExist();
    assertThat(Run.of("plan", "@" + folder.resolve("settings.txt")).exit()).isZero();
  }

  @Test
  @Timeout(120)
  void aWrongEditIsRefusedAndListsAreSearchedAndSorted() throws Exception {
    openTwoItems();

    assertThat(post("edit?sku=A", "order_override=-1").get("error").asText()).contains("-1");
    assertThat(folder.resolve("overrides.csv")).doesNotExist();
    assertThat(get("list?show=all&sort=-onHand").findValuesAsText("sku")).containsExactly("B", "A");
    assertThat(get("list?show=orders").findValuesAsText("sku")).containsExactly("A");
    assertThat(get("list?show=all&search=a+out").findValuesAsText("sku")).containsExactly("A");
  }

  @Test
  @Timeout(120)
  void aShortageComesBeforeALargerSurplusAndEachKindHasItsList() throws Exception {
    open(
        """
        sku,mean,lead_time,on_hand,unit_cost,supplier
        DUE,10,5,50,2,Acme
        HEAP,10,5,90000,2,Zenith
        WRONG,10,soon,0,2,Acme
        SHORT,10,5,20,3,Acme
        CALM,10,5,100,2,Calm
        """);

    JsonNode list = get("list?show=todo");
    assertThat(list.findValuesAsText("sku")).containsExactly("SHORT", "WRONG", "HEAP", "DUE");
    assertThat(list.get("suppliers").findValuesAsText("name")).containsExactly("Acme", "Zenith");
    // A lot of 100 each, at 2 and at 3.
    assertThat(list.at("/suppliers/0/value").asText()).isEqualTo("500.00");
    assertThat(list.at("/suppliers/0/exceptions").asInt()).isEqualTo(2);
    assertThat(list.at("/kinds/Excess stock").asInt()).isEqualTo(1);
    assertThat(get("list?show=exceptions&kind=Excess+stock").findValuesAsText("sku"))
        .containsExactly("HEAP");
  }

  @Test
  @Timeout(120)
  void withoutStockThereAreLevelsAndTheOrdersSayWhatTheyLeaveOut() throws Exception {
    open("sku,mean,lead_time\nA,10,5\nB,20,5\n");

    assertThat(get("list?sort=-level").findValuesAsText("level")).containsExactly("100", "50");
    assertThat(get("orders").at("/plan/leftOut/0").asText()).contains("2 items", "on_hand");
  }

  @Test
  @Timeout(120)
  void onlyAFinishedPlanIsPlaced() throws Exception {
    openTwoItems();
    post("edit?sku=B", "order_override=4321");
    post("cancel", "");

    assertThat(post("place", "").get("error").asText()).contains("not finished");
    post("restart", "");
    planned();
    post("place", "");

    assertThat(get("order?number=PO-20260302-001").findValuesAsText("quantity"))
        .containsExactly("100", "4321");
    assertThat(
            post(
                    "upload?kind=orders&name=PO-20260302-001.csv",
                    "sku,due,quantity\nB,2026-03-07,4321\n")
                .get("error")
                .asText())
        .contains("counted already");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Timeout(120)
  void aDownloadAskedForRightAfterAnEditHoldsIt(boolean cancelled) throws Exception {
    openTwoItems();

    post("edit?sku=B", "order_override=4321");
    if (cancelled) {
      post("cancel", "");
    }

    assertThat(table()).contains(",4321,");
  }

  private String table() throws Exception {
    post("make?product=table", "");
    assertThat(finished("/products/table").get("errors")).isEmpty();
    return HTTP.send(
            HttpRequest.newBuilder(server.address().resolve("download?product=table")).build(),
            HttpResponse.BodyHandlers.ofString())
        .body();
  }

  @Test
  @Timeout(120)
  void aPlanWithoutADayIsShownAndCannotBePlaced() throws Exception {
    openTwoItems();
    post("settings", "--as-of=");

    assertThat(planned().get("shown").asBoolean()).isTrue();
    assertThat(get("orders").at("/plan/day").asText()).isEmpty();
    assertThat(Run.of("plan", "@" + folder.resolve("settings.txt"), "--place").err())
        .contains("--as-of today");
  }

  @Test
  @Timeout(120)
  void aSupplierWaitsForItsOrderDayUnlessTheBuyerOrdersAnyway() throws Exception {
    // The plan is for a Monday.
    open("sku,mean,lead_time,on_hand,supplier,order_days\nA,10,5,0,Acme,thu\n");
    assertThat(get("orders").at("/plan/waiting/0/nextOrder").asText()).isEqualTo("2026-03-05");

    post("settings", "--order-anyway=yes");
    planned();
    assertThat(get("orders").at("/plan/due").asInt()).isEqualTo(1);

    JsonNode next = post("upload?kind=items&name=next.csv", "sku,mean,lead_time\nA,10,5\n");
    assertThat(next.get("settings").fieldNames())
        .toIterable()
        .contains("--items")
        .doesNotContain("--order-anyway");
  }

  @Test
  @Timeout(120)
  void itemsThatTieAreEachOnOnePage() throws Exception {
    List<String> skus = IntStream.range(100, 220).mapToObj(i -> "P" + i).toList();
    open("sku,mean,lead_time,on_hand\n" + String.join(",10,5,0\n", skus) + ",10,5,0\n");

    List<String> listed = new ArrayList<>();
    for (int page = 0; page < 3; page++) {
      listed.addAll(get("list?sort=onHand&page=" + page).findValuesAsText("sku"));
    }

    assertThat(listed).isEqualTo(skus);
  }

  @Test
  @Timeout(120)
  void salesThatTheItemListLacksAreToldOf() throws Exception {
    server = serve(folder, temporary);
    post("upload?kind=history&name=s.csv", "sku,2025-01,2025-02\nA,1,2\nB,3,4\nC,5,6\n");
    post("upload?kind=items&name=i.csv", "sku,lead_time,service_level\nA,5,0.9\n");
    planned();

    assertThat(get("list").at("/warnings/0").asText()).contains("not planned", "2 of the items");
  }

  @Test
  @Timeout(120)
  void aFileWithTwoReadingsIsShownAsWrittenUntilTheQuestionIsAnswered() throws Exception {
    server = serve(folder, temporary);
    post(
        "upload?kind=history&name=sales.csv",
        "sku,date,qty\nA,01/02/2025,1\nA,03/04/2025,2\nA,05/07/2025,2\n");

    assertThat(get("files").at("/files/0/problem").asText())
        .startsWith("sales.csv")
        .contains("--date-order");
    assertThat(get("files").at("/files/0/rows/0/1").asText()).isEqualTo("01/02/2025");
    post("answer?file=inputs/history.1.csv", "--date-order=dmy");
    assertThat(planned().get("missing").findValuesAsText("name")).contains("lead_time");
    assertThat(get("files").at("/files/0/understood/0/date").asText()).isEqualTo("2025-02-01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          orders          | sku,due,quantity;A,2026-03-20,5
          customer-orders | sku,due,quantity;A,2026-03-20,5
          suppliers       | supplier,lead_time,min_order_value;Acme,7,100
          receipts        | sku,supplier,ordered,received,quantity;A,Acme,2026-01-05,2026-01-20,5
          closures        | supplier,from,to;Acme,2026-08-01,2026-08-31
          forecast        | sku,date,quantity;A,2026-03-02,5;A,2026-03-03,6
          events          | sku,from,to,factor;A,2026-03-20,2026-03-25,1.5
          holidays        | date;2026-03-20
          kits            | kit,component,quantity;A,B,2
          """)
  @Timeout(120)
  void aFileInItsOwnBoxIsTakenWithoutAQuestion(String kind, String rows) throws Exception {
    openTwoItems();

    JsonNode state = post("upload?name=a.csv&kind=" + kind, rows.replace(';', '\n'));

    assertThat(state.at("/settings/--" + kind)).as("%s", get("files")).hasSize(1);
  }

  @Test
  @Timeout(120)
  void salesInTheWrongBoxAreStillQuestionedAfterAQuestionOnTheirDates() throws Exception {
    openTwoItems();
    post(
        "upload?kind=orders&name=sales.csv",
        "sku,date,qty\nA,01/02/2025,1\nA,03/04/2025,2\nA,05/07/2025,2\n");

    post("answer?file=inputs/orders.1.csv", "--date-order=dmy");

    assertThat(get("files").at("/files/0/likely").asText()).isEqualTo("history");
  }

  @Test
  void otherCommandsLoadNothingOfThePage() throws Exception {
    Process models = Run.process("-verbose:class", "models").redirectErrorStream(true).start();

    assertThat(new String(models.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("org.safetystock.app.ModelsCommand")
        .doesNotContain("org.eclipse.jetty", "org.safetystock.web");
  }

  @Test
  @Timeout(120)
  void aNewStepTakesEffectAndNoSavedOutputIsWritten() throws Exception {
    open(
        "sku,mean,lead_time,on_hand,description\nA,10,5,0,sold as a set\nB,20,5,999,sold as a set\n");
    Files.writeString(
        folder.resolve("settings.txt"), "--out saved.csv\n", StandardOpenOption.APPEND);
    planned();

    assertThat(get("item?sku=B").get("order").asText()).isEqualTo("100");
    assertThat(table()).contains("as the set");
    assertThat(folder.resolve("saved.csv")).doesNotExist();
  }
}
