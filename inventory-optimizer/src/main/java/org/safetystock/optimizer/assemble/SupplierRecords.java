package org.safetystock.optimizer.assemble;

import java.io.Serializable;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.safetystock.optimizer.assemble.MeasuredLeadTime.Sums;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.supply.Receipt;
import org.safetystock.optimizer.supply.Supplier;

/** What the receipts show of each supplier. Those of a catalogue's parts merge in any order. */
public final class SupplierRecords implements Serializable {
  private static final long serialVersionUID = 1;

  private final HashMap<Supplier, Sums> sums = new HashMap<>();
  private final HashMap<Supplier, String> spellings = new HashMap<>();

  /** Counts receipts, among which are all parts of their orders. */
  public SupplierRecords(List<Receipt> receipts) {
    receipts.stream()
        .filter(receipt -> receipt.supplier().isNamed())
        .collect(Collectors.groupingBy(Receipt::supplier))
        .forEach(
            (supplier, own) -> {
              sums.put(supplier, sum(own));
              own.forEach(receipt -> spell(supplier, receipt.supplier().toString()));
            });
  }

  private static Sums sum(List<Receipt> receipts) {
    Map<List<Object>, Double> ordered =
        receipts.stream()
            .collect(
                Collectors.groupingBy(Receipt::order, Collectors.summingDouble(Receipt::units)));
    return receipts.stream()
        .map(
            part ->
                Sums.of(
                    (double) ChronoUnit.DAYS.between(part.ordered(), part.received()),
                    part.units() / ordered.getOrDefault(part.order(), part.units())))
        .reduce(Sums::plus)
        .orElseThrow();
  }

  private void spell(Supplier supplier, String name) {
    spellings.merge(supplier, name, BinaryOperator.minBy(Comparator.naturalOrder()));
  }

  /** Counts what {@code other} has counted. */
  public void merge(SupplierRecords other) {
    other.sums.forEach((supplier, more) -> sums.merge(supplier, more, Sums::plus));
    other.spellings.forEach(this::spell);
  }

  /**
   * Returns the item with its measured lead time. Receipts from an earlier supplier, or at another
   * location, are not its own.
   */
  public Item withLeadTime(Item item, List<Receipt> ofSku) {
    Supplier supplier =
        item.has(Term.SUPPLIER)
            ? Supplier.of(item)
            : ofSku.stream()
                .max(Comparator.comparing(Receipt::ordered).thenComparing(Receipt::supplier))
                .map(Receipt::supplier)
                .orElse(Supplier.named(""));
    String place = item.key().location();
    List<Receipt> own =
        ofSku.stream()
            .filter(each -> !each.supplier().isNamed() || each.supplier().equals(supplier))
            .filter(each -> place.isEmpty() || List.of("", place).contains(each.key().location()))
            .toList();
    Sums all = sums.get(supplier);
    if (all == null) {
      return own.isEmpty() ? item : sum(own).measure().applyTo(item);
    }
    MeasuredLeadTime usual = all.measure();
    MeasuredLeadTime measured = own.isEmpty() ? usual : sum(own).measure().borrowingFrom(usual);
    Note record =
        usual.ofSupplier(item.text(Term.SUPPLIER).orElse(spellings.getOrDefault(supplier, "")));
    return measured.applyTo(item).toBuilder().note(record).build();
  }
}
