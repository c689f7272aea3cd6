package org.safetystock.io.read.history;

import static org.safetystock.io.read.source.Findings.quote;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.safetystock.io.read.layout.Header;
import org.safetystock.io.read.layout.HistoryLayout;
import org.safetystock.io.read.layout.HistoryLayout.DatesDown;
import org.safetystock.io.read.layout.HistoryLayout.PeriodsAcross;
import org.safetystock.io.read.layout.TermCells;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Condition;
import org.safetystock.io.read.source.Findings;
import org.safetystock.optimizer.assemble.HistoryBuilder;
import org.safetystock.optimizer.assemble.Timeline;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Timetable;

/**
 * The items of a history's files. Each is built when it is asked for, so few are in memory at once.
 */
public final class Histories {
  private final Findings findings;
  private final List<Part> parts = new ArrayList<>();

  /** For each item, its account in each part that has it; the latest part is last. */
  private final List<Account[]> items;

  private final boolean dated;
  private final Timeline timeline;
  private final double total;

  /** Reads the tables, which are given file by file. */
  public Histories(List<List<HistoryLayout>> files, Choices choices) {
    List<HistoryLayout> layouts = files.stream().flatMap(List::stream).toList();
    refuseIdleConditions(layouts, choices);
    RepeatedLines repeats = new RepeatedLines(layouts.size() > 1);
    for (HistoryLayout layout : layouts) {
      parts.add(
          layout instanceof DatesDown down
              ? DatedRows.read(down, choices, repeats)
              : new ItemRows((PeriodsAcross) layout, choices).read());
    }
    this.findings = parts.size() == 1 ? layouts.get(0).findings() : new Findings();
    Axis axis = new Axis(parts, choices, findings);
    Timeline plain = axis.lay();
    this.dated = axis.isDated();
    parts.forEach(part -> part.finish(dated));
    boolean orderLines = parts.stream().anyMatch(Histories::hasOrderLines);
    if (parts.size() > 1) {
      Map<String, Findings> byName = new LinkedHashMap<>();
      parts.forEach(part -> byName.put(part.table().name(), part.layout.findings()));
      findings.gather(byName);
      new Overlaps(files, plain.spacing(), findings).settle(parts, !choices.sheets().isEmpty());
    }
    this.timeline = orderLines ? plain.withOrderLines() : plain;
    if (orderLines) {
      findings.fact("layout", "invoice lines");
    }
    this.items = byItem();
    warnOfPromotionsKept();
    this.total = parts.stream().mapToDouble(this::netUnits).sum();
    double all = parts.stream().mapToDouble(Part::units).sum();
    if (Math.abs(all - total) > 1e-9 * Math.abs(total)) {
      findings.leaveOut(Findings.number(all - total) + " units dated outside the periods");
    }
  }

  private static void refuseIdleConditions(List<HistoryLayout> layouts, Choices choices) {
    for (Condition condition : choices.shape().conditions()) {
      if (layouts.stream()
          .flatMap(each -> each.filters().stream())
          .noneMatch(f -> f.condition().equals(condition))) {
        Header header = layouts.get(0).header();
        throw header
            .table()
            .mistake(
                "there is no column for --where %s; name one of %s"
                    .formatted(
                        quote(condition.toString()),
                        header.headings().stream()
                            .limit(100)
                            .map(h -> quote(h.title()))
                            .collect(Collectors.joining(", "))));
      }
    }
  }

  private void warnOfPromotionsKept() {
    if (!findings.facts().containsKey("promotion column")) {
      return;
    }
    List<String> usual =
        items.stream()
            .filter(accounts -> new Promotions(accounts, parts).areUsual(timeline))
            .map(accounts -> quote(key(accounts).toString()))
            .toList();
    if (!dated) {
      findings.warn(
          "promotions count as usual demand, since the periods have no year; give --year");
    } else if (!usual.isEmpty()) {
      findings.warn(
          "promotions count as usual demand where they touch most periods: "
              + Findings.some(usual));
    }
  }

  private List<Account[]> byItem() {
    if (parts.size() == 1) {
      return parts.get(0).accounts.stream().map(account -> new Account[] {account}).toList();
    }
    parts.sort(Comparator.comparing(part -> Overlaps.days(part).max().orElse(0)));
    Map<ItemKey, Account[]> byKey = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      for (Account account : parts.get(i).accounts) {
        byKey.computeIfAbsent(account.key, key -> new Account[parts.size()])[i] = account;
      }
    }
    return List.copyOf(byKey.values());
  }

  private static boolean hasOrderLines(Part part) {
    if (!(part.layout instanceof DatesDown) || part.layout.keys().sku() < 0) {
      return false;
    }
    Account[] seenIn = new Account[part.dates.length];
    for (Account account : part.accounts) {
      for (int i = 0; i < account.entries.size(); i++) {
        int label = account.entries.label(i);
        if (!Double.isNaN(account.entries.quantity(i))) {
          if (account.equals(seenIn[label])) {
            return true;
          }
          seenIn[label] = account;
        }
      }
    }
    return false;
  }

  private double netUnits(Part part) {
    if (Arrays.stream(part.dates).allMatch(date -> date != null && timeline.share(date) == 1)) {
      return part.units();
    }
    double[] sums = new double[part.dates.length];
    for (Account account : part.accounts) {
      for (int i = 0; i < account.entries.size(); i++) {
        double quantity = account.entries.quantity(i);
        sums[account.entries.label(i)] += Double.isNaN(quantity) ? 0 : quantity;
      }
    }
    double sum = 0;
    for (int label = 0; label < sums.length; label++) {
      LocalDate date = part.dates[label];
      sum += date == null ? 0 : sums[label] * timeline.share(date);
    }
    return part.sign * sum;
  }

  /** What was found out about all the tables. */
  public Findings findings() {
    return findings;
  }

  public List<ItemKey> keys() {
    return items.stream().map(Histories::key).toList();
  }

  private static ItemKey key(Account[] accounts) {
    int first = 0;
    while (accounts[first] == null) {
      first++;
    }
    return accounts[first].key;
  }

  public int size() {
    return items.size();
  }

  public Timeline timeline() {
    return timeline;
  }

  /** The start of a period, counted from 0; empty if the periods are only numbered. */
  public Optional<LocalDate> startOf(int period) {
    return dated
        ? Optional.of(timeline.period().after(timeline.start(), period))
        : Optional.empty();
  }

  /** Sales less returns in the periods kept, before a negative net is counted as zero. */
  public double total() {
    return total;
  }

  /** The item at an index, in order of first appearance. A later part's terms win. */
  public Item item(int index) {
    Account[] accounts = items.get(index);
    HistoryBuilder history = timeline.newHistory();
    Item.Builder item = Item.builder(key(accounts));
    for (int i = 0; i < accounts.length; i++) {
      Account account = accounts[i];
      if (account != null) {
        Part part = parts.get(i);
        account.addTo(history, part);
        item.origin(
            new Place(
                part.table().name(), account.firstRow, account.termRows, part.terms, account.unit));
        for (int term = 0; term < part.terms.size(); term++) {
          if (!account.terms[term].isEmpty()) {
            part.terms.get(term).set(item, account.terms[term]);
          }
        }
      }
    }
    Promotions promotions = new Promotions(accounts, parts);
    List<DatedValue> events = promotions.events();
    if (dated && !events.isEmpty() && !promotions.areUsual(timeline)) {
      item.timetable(Timetable.EVENTS, events);
    }
    history.notes().forEach(item::note);
    return item.history(dated ? history.build() : history.buildUndated()).build();
  }

  /** The units that a forecast has for the item at an index. */
  public SortedMap<LocalDate, Double> unitsByDate(int index) {
    Account[] accounts = items.get(index);
    SortedMap<LocalDate, Double> sums = new TreeMap<>();
    for (int at = 0; at < accounts.length; at++) {
      Part part = parts.get(at);
      Entries entries = accounts[at] == null ? new Entries() : accounts[at].entries;
      for (int i = 0; i < entries.size(); i++) {
        LocalDate date = part.dates[entries.label(i)];
        if (date != null && !Double.isNaN(entries.quantity(i))) {
          sums.merge(date, part.sign * entries.quantity(i), Double::sum);
        }
      }
    }
    return sums;
  }

  /** An item's first row, and the row that gave each of its terms. */
  private static final class Place implements Origin {
    private final String table;
    private final long firstRow;
    private final long[] termRows;
    private final List<TermCells> terms;
    private final String unit;

    Place(String table, long firstRow, long[] termRows, List<TermCells> terms, String unit) {
      this.unit = unit;
      this.table = table;
      this.firstRow = firstRow;
      this.termRows = termRows;
      this.terms = terms;
    }

    @Override
    public String unit() {
      return unit;
    }

    @Override
    public String row() {
      return table + ", row " + firstRow;
    }

    @Override
    public String cell(String term) {
      int index = TermCells.indexOf(terms, term);
      return index < 0
          ? Origin.super.cell(term)
          : table + ", row " + termRows[index] + ", column " + terms.get(index).title();
    }
  }
}
