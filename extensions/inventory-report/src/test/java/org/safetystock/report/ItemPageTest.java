package org.safetystock.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.safetystock.api.Costs;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.ItemTerms;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.article.ArticleTables;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;

class ItemPageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final String READINGS = ".slider dd";

  @Test
  void theSliderMovesFromTheOptimumToTheUsualRuleAndBack() throws IOException {
    BROWSER.open(Samples.item(Samples.PLANNER, Samples.workedExample(Samples.MARKUP).build()));
    assertThat(BROWSER.driver().getTitle()).startsWith(Samples.MARKUP);
    assertThat(BROWSER.chartsDrawn()).containsExactly(true);
    assertThat(BROWSER.texts(READINGS)).containsExactly("71.2%", "6,534", "65,829.54");
    for (int key = 0; key < 20 && !BROWSER.texts("output").contains("95% rule"); key++) {
      BROWSER.find("#service").sendKeys(Keys.ARROW_RIGHT);
    }
    assertThat(BROWSER.texts(READINGS)).containsExactly("95.0%", "6,795", "93,399.63");
    BROWSER.click("Back to the plan");
    assertThat(BROWSER.texts(READINGS)).containsExactly("71.2%", "6,534", "65,829.54");
  }

  @Test
  void arrowKeysReadAChart() throws IOException {
    History history =
        History.of(Period.MONTH, 7, 12, Double.NaN, 9, 8, 10).startingOn(LocalDate.of(2025, 11, 1));
    BROWSER.open(Samples.item(Samples.PLANNER, Samples.priced("a").history(history).build()));
    BROWSER.find(".card:not(.levels) .plot").sendKeys(Keys.HOME, Keys.ARROW_RIGHT);
    assertThat(BROWSER.texts(".readout")).contains("Dec 2025\nDemand: 12");
    BROWSER.find(".card:not(.levels) .plot").sendKeys(Keys.ARROW_RIGHT);
    assertThat(BROWSER.texts(".readout")).contains("Jan 2026\nDemand: not known");
  }

  @Test
  void withoutCostsTheChartIsInUnitsAndSaysSo() throws IOException {
    Item item =
        Item.builder("a")
            .set(Term.MEAN, 100)
            .set(Term.SD, 30)
            .set(Term.LEAD_TIME, 64)
            .set(Term.SERVICE_LEVEL, 0.5)
            .build();
    BROWSER.open(Samples.item(Samples.PLANNER, item));
    assertThat(BROWSER.texts(READINGS)).containsExactly("50.0%", "6,400");
    assertThat(BROWSER.find("figcaption").getText()).startsWith("In units");
    assertThat(BROWSER.chartsDrawn()).containsExactly(true);
  }

  @Test
  void aPluginsLevelKeepsItsName() throws IOException {
    Item item =
        Item.builder("bread").set(Term.MEAN, 100).set(Term.SD, 20).method(Method.BROWN).build();
    BROWSER.open(Samples.item(Planner.create(List.of(new Newsvendor())), item));
    // The critical ratio is 3 / (1 + 3), whose normal quantile is 0.6745.
    assertThat(BROWSER.find(".rule").getText()).startsWith("Set the order quantity to 113 units.");
    assertThat(BROWSER.texts(".slider dl div"))
        .contains("Service level75.0%", "Order quantity (units)113");
  }

  @Test
  void theTablesPageShowsFourTablesAndEveryFigure() throws IOException {
    BROWSER.open(Samples.written(out -> TablesReport.write(ArticleTables.of(100), out)));
    assertThat(BROWSER.chartsDrawn()).hasSize(7).containsOnly(true);
    assertThat(BROWSER.texts("table")).hasSize(4);
    assertThat(BROWSER.texts("#table-1 tbody tr:nth-child(18) > *")).startsWith("0.95", "0.0540");
    assertThat(BROWSER.texts("figcaption").get(6)).contains("65,829.54", "93,399.63");
  }

  private static final class Newsvendor implements InventoryModel {
    private record Buy(double units) implements Policy {
      @Override
      public Map<String, Double> levels() {
        return Map.of(ORDER_QUANTITY, units);
      }

      @Override
      public double order(long period, double position) {
        return units;
      }
    }

    @Override
    public String id() {
      return "newsvendor";
    }

    @Override
    public String description() {
      return "Buys for one period.";
    }

    @Override
    public boolean isDefault() {
      return true;
    }

    @Override
    public TradeOff tradeOff(ItemTerms item) {
      return TradeOff.covering(1, item.demand()::over).costs(Costs.of(1, 3)).build(Buy::new);
    }
  }
}
