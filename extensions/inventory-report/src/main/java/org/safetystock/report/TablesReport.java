package org.safetystock.report;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.safetystock.optimizer.article.ArticleCurves;
import org.safetystock.optimizer.article.ArticleTable;
import org.safetystock.optimizer.article.ArticleTables;
import org.safetystock.optimizer.article.Curve;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;

/** The article's four tables and the substance of its figures, computed. */
public final class TablesReport {
  private static final String DEFICIT = "Specific deficit E(Z) (in σ√T)";
  private static final String GAMMA = "Variation of demand γ (sd ÷ mean)";
  private static final String SERVICE = "Service level P₀ (% of cycles without shortage)";
  private static final Map<String, String> SYMBOLS =
      Map.of("p0", "P₀", "kappa", "ϰ", "gamma", "γ", "probability", "Probability");

  private TablesReport() {}

  /**
   * Writes the page as UTF-8, and leaves {@code out} open.
   *
   * @param intervals T, the periods that the stock must cover; 1 or more
   * @throws java.io.UncheckedIOException if the page cannot be written
   */
  public static void write(int intervals, OutputStream out) {
    ArticleTables tables = new ArticleTables(intervals);
    Map<String, Object> view =
        Map.of(
            "intervals", Words.count(tables.intervals()),
            "charts", figures(tables).stream().map(Chart::view).toList(),
            "tables",
                tables.grids().stream()
                    .filter(grid -> !grid.id().equals("intervals"))
                    .map(TablesReport::table)
                    .toList());
    Page.write("The article's tables and figures", Page.fill("tables", view), out);
  }

  private static List<Chart> figures(ArticleTables tables) {
    String span = "T = " + Words.count(tables.intervals());
    return List.of(
        chart(
                "Figure 1. Deficit against the span",
                "Intervals to cover T (periods)",
                DEFICIT,
                ArticleCurves.deficitByIntervals())
            .caption("At P₀ = 0.95. The deficit falls as T grows, and ever more slowly."),
        chart(
                "Figure 2. Deficit against variation",
                GAMMA,
                DEFICIT,
                ArticleCurves.deficitByGamma(tables))
            .caption("At P₀ = 0.95 and " + span + ". Brown's deficit does not depend on γ."),
        chart(
                "Figure 3. The same for six service levels",
                GAMMA,
                DEFICIT,
                ArticleCurves.deficitByGammaAndService(tables))
            .caption("At " + span + "."),
        densities("Figure 4a. The normal law at γ = 1", 1)
            .caption("The normal curve puts much of its weight on negative demand: see table 2."),
        densities("Figure 4b. The normal law at γ = 0.2", 0.2)
            .caption("With little variation the two curves nearly coincide."),
        chart(
                "Figure 6. Residual and safety stock",
                SERVICE,
                "Stock (in σ√T)",
                ArticleCurves.residualAndSafetyStock())
            .caption(
                "The safety stock turns negative below 50%; the stock really left never does."),
        workedExample());
  }

  private static Chart densities(String title, double gamma) {
    return chart(
        title,
        "Demand of one period (mean = 1)",
        "Probability density",
        ArticleCurves.densities(gamma));
  }

  private static Chart workedExample() {
    List<Curve> curves = ArticleCurves.workedExample();
    StringJoiner caption =
        new StringJoiner(" ").add("For μ = 100, γ = 0.3, T = 64, h = 225 and g = 450.");
    for (Curve point : curves) {
      if (point.x().size() == 1) {
        caption.add(
            point.name()
                + ": "
                + Rounded.money(point.y().get(0))
                + " at "
                + Rounded.share(point.x().get(0))
                + ".");
      }
    }
    return chart("Figure 7. The worked example", SERVICE, "Cost of one order cycle (money)", curves)
        .caption(caption.toString());
  }

  private static Chart chart(String title, String x, String y, List<Curve> curves) {
    Chart chart =
        new Chart(title)
            .x(x, x.equals(SERVICE) ? Chart.Scale.SHARE : Chart.Scale.NUMBER, curves.get(0).x())
            .y(y, Chart.Scale.NUMBER);
    for (Curve curve : curves) {
      if (curve.x().size() == 1) {
        chart.mark(curve.name(), curve.x().get(0), curve.y().get(0));
      } else {
        chart.line(curve.name(), curve.y());
      }
    }
    return chart;
  }

  private static Map<String, Object> table(ArticleTable grid) {
    List<Double> gammas = grid.columns().values();
    List<Column<Integer>> columns = new ArrayList<>();
    for (int i = 0; i < gammas.size(); i++) {
      int column = i;
      columns.add(
          Column.ofText(
              gammas.size() == 1 ? "γ" : "γ = " + plain(gammas.get(i)),
              row -> String.format(Locale.ROOT, "%.4f", grid.cell(row, column))));
    }
    ArticleTable.Axis rows = grid.rows();
    Map<String, Object> view =
        GridView.of(
            grid.title().replace("P0", "P₀").replace("gamma", "γ"),
            Column.ofText(
                SYMBOLS.getOrDefault(rows.name(), rows.name()),
                row -> plain(rows.values().get(row))),
            columns,
            IntStream.range(0, rows.values().size()).boxed().toList());
    view.put("id", grid.id());
    return view;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
