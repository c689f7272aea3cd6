package org.safetystock.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.table.RowSink;

/** A catalogue's stock against its fill rate, for a page that has the {@link ReportParts}. */
@Internal
public final class FillRateCurve implements RowSink<Plan> {
  private final ServiceCurve curve = new ServiceCurve(Figure.EXPECTED_FILL_RATE);
  private long planned;

  /** Starts with no plan. */
  public FillRateCurve() {}

  @Override
  public Runnable prepare(List<Plan> plans) {
    Runnable addToCurve = curve.prepare(plans);
    return () -> {
      addToCurve.run();
      planned += plans.stream().filter(plan -> plan.error().isEmpty()).count();
    };
  }

  /** Returns the figures and the charts as HTML; empty if no item has a fill rate. */
  public String html(Presentation presentation) {
    String charts =
        curve.charts(planned).stream()
            .map(chart -> "<div class=\"card\">" + Page.fill("chart", chart.view()) + "</div>")
            .collect(Collectors.joining());
    String tiles = Page.fill("tiles", Map.of("tiles", curve.marks(presentation)));
    return charts.isEmpty() ? "" : tiles + "<div class=\"pair\">" + charts + "</div>";
  }
}
