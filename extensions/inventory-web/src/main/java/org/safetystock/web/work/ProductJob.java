package org.safetystock.web.work;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.safetystock.api.InputException;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.table.RowSink;
import org.safetystock.optimizer.track.Results;
import org.safetystock.report.FillRateCurve;
import org.safetystock.service.Backtesting;
import org.safetystock.service.Book;
import org.safetystock.service.Catalogue;
import org.safetystock.service.Ordering;
import org.safetystock.service.PlanRequest;
import org.safetystock.service.StoredPlan;

/** Makes one product of the plan that the page shows, in a temporary folder of its own. */
public final class ProductJob extends Job {
  private final Product product;
  private final PlanJob source;
  private final Path folder;
  private final Book book;

  ProductJob(Product product, PlanJob source, Book book, Path folder) {
    super(source.revision());
    this.product = product;
    this.source = source;
    this.book = book;
    this.folder = folder;
  }

  public Path file() {
    return folder.resolve(product.fileName());
  }

  Path folder() {
    return folder;
  }

  @Override
  void work() throws IOException {
    switch (product) {
      case BACKTEST -> backtest();
      case RESULTS -> results();
      case CURVE -> {
        StoredPlan plan = source.whole();
        FillRateCurve curve = new FillRateCurve();
        plan.feed(curve, through(plan.entries().size()));
        Files.writeString(file(), curve.html(plan.presentation()));
      }
      default -> source.whole().write(file(), through(source.whole().entries().size()));
    }
  }

  private void backtest() {
    Backtesting backtesting =
        Backtesting.of(followed(source.request()), source.planner(), plain -> plain);
    try (OutputFiles targets = OutputFiles.create(List.of(file()), List.of())) {
      backtesting.run(
          targets,
          List.of(file()),
          RowSink.of(row -> {}),
          through(backtesting.catalogue().files().size()));
    }
  }

  private void results() throws IOException {
    if (book.lastPlan().isEmpty()) {
      throw new InputException(
          "no plan has been placed yet: results follow once you have placed one, and dropped the sales that came after it");
    }
    PlanRequest request = followed(source.request());
    Results results = new Ordering(book).results(Catalogue.readPast(request, source.planner()));
    try (OutputStream out = Files.newOutputStream(file())) {
      Ordering.write(results, request.currency(), out);
    }
  }
}
