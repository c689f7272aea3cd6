package org.safetystock.io.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Mapping;

/** Gives the columns of one table the roles that the user has named. */
final class Mappings {
  private static final List<String> KEYS = List.of("sku", "location");

  private Mappings() {}

  /** A history's header. Its only column of units is not given up to a term of the item list. */
  static Header ofHistory(Header header, Choices choices) {
    List<Heading> units =
        header.headings().stream().filter(h -> h.quantityRank() < Heading.DOUBTFUL).toList();
    boolean unitsNamed =
        choices.quantityColumn() != null
            || choices.mappings().stream().anyMatch(mapping -> mapping.role().equals("quantity"));
    return apply(
        header,
        choices,
        (heading, role) ->
            Heading.of(role).is("history.role")
                || (isTerm(role, choices) && (unitsNamed || !units.equals(List.of(heading)))));
  }

  static Header ofList(Header header, Choices choices) {
    return apply(
        header,
        choices,
        (heading, role) -> Heading.of(role).is("list.role") || isTerm(role, choices));
  }

  static Header ofSideFile(Header header, Choices choices, SideFormat format) {
    return apply(
        header,
        choices,
        (heading, role) ->
            format.fields().stream().anyMatch(field -> field.name().equals(role))
                || (format.field(Field.Kind.TERMS).isPresent() && isTerm(role, choices)));
  }

  private static boolean isTerm(String role, Choices choices) {
    return TermHeading.of(Heading.of(role), choices.parameters()).isPresent();
  }

  /** A role that this kind of file cannot have is meant for a like header in another file. */
  private static Header apply(Header header, Choices choices, BiPredicate<Heading, String> suits) {
    List<Heading> headings = new ArrayList<>(header.headings());
    for (Mapping mapping : choices.mappings()) {
      String name = mapping.headerIn(header.table().name());
      boolean mayBeNumber = !choices.hints() || !name.equals(mapping.header());
      String role = mapping.role();
      header
          .called(name)
          .filter(heading -> mayBeNumber || heading.isCalled(name))
          .filter(heading -> role.isEmpty() || KEYS.contains(role) || suits.test(heading, role))
          .ifPresent(heading -> headings.set(heading.column(), heading.mapped(mapping)));
    }
    return header.with(headings);
  }

  /** The choices in which a role that one column is mapped to counts as if its option named it. */
  static Choices settled(Header header, Choices choices) {
    Choices settled = choices;
    for (String role : List.of("sku", "location", "date", "quantity")) {
      List<Heading> mapped = header.mappedTo(role);
      if (mapped.size() == 1) {
        settled = settled.withColumn(role, mapped.get(0).title());
      }
    }
    return settled;
  }
}
