package org.safetystock.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ParameterTest {
  private final Parameter share = Parameter.fraction("share", "A share.").above(0).atMost(1);

  @Test
  void acceptsOnlyItsRange() {
    assertThat(DoubleStream.of(0, 0.5, 1, 1.01, Double.NaN).filter(share::accepts))
        .containsExactly(0.5, 1.0);
    assertThat(share.range()).isEqualTo("above 0 and at most 1");
  }

  @Test
  void narrowingLeavesTheOriginalAlone() {
    assertThat(share.withDefault(0.5).below(0.6).accepts(0.9)).isFalse();
    assertThat(share.accepts(0.9)).isTrue();
    assertThat(share.defaultValue()).isEmpty();
  }

  @Test
  void refusesADefaultOutsideItsRangeAndANameThatIsNoColumn() {
    assertThatThrownBy(() -> share.withDefault(2)).hasMessageContaining("at most 1");
    assertThatThrownBy(() -> Parameter.duration("Shelf Life", ""))
        .hasMessageContaining("lower-case");
  }
}
