package org.safetystock.io.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.values.Numeral;
import org.safetystock.io.read.values.Phrase;
import org.safetystock.optimizer.assemble.ItemStatus;

/** A column of yes and no, such as "Blocked" or "Active", that says whether an item is bought. */
public record StatusFlag(Heading heading, ItemStatus ifYes) {
  /** The flags of an item list. "Blocked" over quantities, as in SAP, is a kind of stock. */
  static List<StatusFlag> in(Header header) {
    boolean kindsOfStock = header.first(heading -> heading.is("stock.free")).isPresent();
    List<StatusFlag> flags = new ArrayList<>();
    for (Heading heading : header.headings()) {
      heading.names().stream()
          .map(name -> name.without("status.filler"))
          .flatMap(name -> named(name).stream())
          .findFirst()
          .filter(status -> header.mostly(heading, cell -> says(cell).isPresent()))
          .filter(status -> LineColumns.onlyMarks(header.cells(heading)))
          .filter(status -> !(kindsOfStock && header.isNumeric(heading)))
          .ifPresent(status -> flags.add(new StatusFlag(heading, status)));
    }
    return flags;
  }

  /** The status that a header or a cell names, in any of our languages. */
  static Optional<ItemStatus> named(Phrase words) {
    return Stream.of(ItemStatus.values()).filter(each -> words.is("status." + each)).findFirst();
  }

  /** Yes or no, as a word, 1 or 0; empty for any other cell. */
  public static Optional<Boolean> says(String cell) {
    Phrase word = Phrase.of(cell);
    boolean yes = word.is("yes") || cell.matches("-?1([.,]0+)?");
    return yes || word.is("no") || cell.matches("0([.,]0+)?") ? Optional.of(yes) : Optional.empty();
  }

  /** What a row's cell says, where a blank stops nothing; empty if it is neither yes nor no. */
  public Optional<ItemStatus> of(Row row) {
    String cell = row.cell(heading.column());
    if (Numeral.isNothing(cell) || Numeral.isUnknown(cell)) {
      return Optional.of(ItemStatus.ACTIVE);
    }
    ItemStatus ifNo = ifYes == ItemStatus.ACTIVE ? ItemStatus.PAUSED : ItemStatus.ACTIVE;
    return says(cell).map(yes -> yes ? ifYes : ifNo);
  }
}
