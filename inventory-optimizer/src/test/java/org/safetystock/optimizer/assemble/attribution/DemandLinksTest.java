package org.safetystock.optimizer.assemble.attribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.safetystock.optimizer.assemble.attribution.DemandLinks.Link;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;

class DemandLinksTest {
  @Test
  void aPartThatAKitHoldsDirectlyAndThroughAnotherIsCountedBothWays() {
    DemandLinks links =
        new DemandLinks(
            List.of(
                new Link("Set", "Box", 2, false),
                new Link("Box", "Bolt", 3, false),
                new Link("Set", "Bolt", 1, false)));

    assertThat(links.toBought("Set")).containsExactly(new Link("Set", "Bolt", 7, false));
  }

  @Test
  void aReplacedKitPassesOnToItsSuccessorAlone() {
    List<Link> all =
        new ArrayList<>(
            DemandLinks.successions(Item.builder("New").set(Term.REPLACES, "Old; Older").build()));
    all.add(new Link("Old", "Bolt", 4, false));

    assertThat(new DemandLinks(all).toBought("Old"))
        .containsExactly(new Link("Old", "New", 1, true));
    assertThat(new DemandLinks(all).sources()).containsExactly("Old", "Older");
  }

  @Test
  void aCircleIsRefusedByName() {
    assertThatThrownBy(
            () ->
                new DemandLinks(List.of(new Link("A", "B", 1, false), new Link("B", "A", 1, true))))
        .hasMessageContaining("\"A\" → \"B\" → \"A\"");
  }
}
