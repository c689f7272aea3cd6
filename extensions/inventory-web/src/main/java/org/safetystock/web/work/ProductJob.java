package org.safetystock.web.work;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.safetystock.api.InputException;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.table.RowSink;
import org.safetystock.report.FillRateCurve;
import org.safetystock.service.Backtesting;
import org.safetystock.service.PlanWarning;
import org.safetystock.service.StoredPlan;

/** Makes one product of the plan that the page shows, in a temporary folder of its own. */
public final class ProductJob extends Job {
  private final Product product;
  private final PlanJob source;
  private final Path folder;
  private volatile List<String> warnings = List.of();

  ProductJob(Product product, PlanJob source, Path folder) {
    super(source.revision());
    this.product = product;
    this.source = source;
    this.folder = folder;
  }

  public Path file() {
    return folder.resolve(product.fileName());
  }

  /** Which items are on no order although they may need one. */
  public List<String> warnings() {
    return warnings;
  }

  Path folder() {
    return folder;
  }

  @Override
  void work() throws IOException {
    if (product == Product.BACKTEST) {
      backtest();
      return;
    }
    StoredPlan plan = source.whole();
    LongConsumer progress = through(plan.entries().size());
    switch (product) {
      case ORDERS -> zipOrders(plan);
      case CURVE -> {
        FillRateCurve curve = new FillRateCurve();
        plan.feed(curve, progress);
        Files.writeString(file(), curve.html(plan.presentation()));
      }
      default -> plan.write(file(), progress);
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

  private void zipOrders(StoredPlan plan) throws IOException {
    Path orders = folder.resolve("orders");
    warnings = plan.writeOrders(orders).stream().map(PlanWarning::text).toList();
    if (plan.lines().isEmpty()) {
      throw new InputException("there is no order to download today");
    }
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file()))) {
      for (Path order : MoreFiles.listFiles(orders).stream().sorted().toList()) {
        zip.putNextEntry(new ZipEntry(String.valueOf(order.getFileName())));
        Files.copy(order, zip);
      }
    }
  }
}
