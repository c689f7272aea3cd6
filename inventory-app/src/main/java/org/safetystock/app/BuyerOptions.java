package org.safetystock.app;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.io.write.ColumnChoice;
import org.safetystock.io.write.ErpExport;
import org.safetystock.io.write.OrderFolder;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.present.Presentation;
import picocli.CommandLine.Option;

/** What a buyer wants of a plan's outputs. None of it changes a figure. */
final class BuyerOptions {

  @Option(
      names = "--purchase-orders",
      paramLabel = "DIR",
      description =
          "Add today's orders to this folder: a .csv and an .xlsx for each supplier and location."
              + " --orders DIR reads them next time.")
  private @Nullable Path purchaseOrders;

  @Option(
      names = "--previous",
      paramLabel = "PLAN",
      description = "An earlier plan (.csv, .xlsx or .json): show what changed, and why.")
  private @Nullable Path previous;

  @Option(names = "--currency", paramLabel = "CODE", description = "Label money, as EUR or $.")
  private String currency = "";

  @Option(
      names = "--carry",
      paramLabel = "COLUMNS",
      description = "Columns of the item list to show in every output, as in 'Bin,Buyer'.")
  private List<String> carried = new ArrayList<>();

  @Option(
      names = "--columns",
      paramLabel = "COLUMNS",
      description =
          "Write only these columns, under your names: 'sku=Product,min_level=Min'. A \"text\" in"
              + " quotes fills its column. An .xlsx file then has this table alone.")
  private @Nullable String columns;

  @Option(
      names = "--for",
      paramLabel = "odoo|erpnext",
      description =
          "Write the levels as this ERP imports them, in place of the plan's columns."
              + " 'erpnext=Stores - A' names the warehouse of items without a location.")
  private @Nullable String erp;

  List<String> carried() {
    return carried.stream()
        .flatMap(names -> Splitter.on(',').trimResults().omitEmptyStrings().splitToStream(names))
        .distinct()
        .toList();
  }

  Optional<ColumnChoice> columns() {
    return Optional.ofNullable(columns).map(ColumnChoice::new);
  }

  Optional<ErpExport> export(Presentation presentation) {
    if (erp != null && columns != null) {
      throw new InputException("--for and --columns both choose the columns: give one of them");
    }
    return Optional.ofNullable(erp).map(target -> new ErpExport(target, presentation.carried()));
  }

  Optional<OrderFolder> folder(List<Path> openOrders) {
    return Optional.ofNullable(purchaseOrders).map(path -> new OrderFolder(path, openOrders));
  }

  /** The previous plan is read whole, so the new one may take its place. */
  Presentation presentation(Console console) {
    return new Presentation(
        currency.strip(),
        carried().stream().map(name -> ItemFiles.carried(name).from(Plan::item)).toList(),
        previous == null ? null : ReadingOptions.input(previous, console).asPlan());
  }
}
