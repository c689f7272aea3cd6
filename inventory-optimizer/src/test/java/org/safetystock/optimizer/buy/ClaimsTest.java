package org.safetystock.optimizer.buy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.ShelfModel;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;

class ClaimsTest {
  private static final Planner PLANNER = Planner.create(List.of(new ShelfModel()));

  @ParameterizedTest
  @ValueSource(doubles = {2_000, 40_000, 90_000})
  void aShortListAndASecondPassBuyWhatTheWholeListDoes(double limit) {
    Random random = new Random(3);
    List<Plan> plans = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      Item item =
          Item.builder("I" + i)
              .method(Method.BROWN)
              .set(Term.MEAN, 50 + random.nextInt(50))
              .set(Term.SD, 30)
              .set(Term.UNIT_COST, 1)
              .set(Term.SERVICE_LEVEL, 0.9)
              .set(Term.SHORTAGE_COST, 1 + random.nextDouble())
              .set(Term.ON_HAND, random.nextInt(100))
              .build();
      plans.add(PLANNER.plan(item));
    }
    Claims whole = gather(new Claims(SupplierMinimums.NONE), plans);
    Claims first = gather(new Claims(SupplierMinimums.NONE, Double.POSITIVE_INFINITY, 20), plans);
    Claims second = gather(first.closerTo(limit).orElseThrow(), plans);

    assertThat(whole.closerTo(limit)).isEmpty();
    assertThat(second.listed).hasSize(20);
    double[] expected = orders(new Spending(limit, whole), plans);
    assertThat(Arrays.stream(expected).sum()).isCloseTo(limit, within(1e-3));
    assertThat(orders(new Spending(limit, second), plans)).containsExactly(expected, within(1e-3));
  }

  private static Claims gather(Claims total, List<Plan> plans) {
    for (Plan plan : plans) {
      Claims part = total.fresh();
      part.add(plan);
      total.merge(part);
    }
    return total;
  }

  private static double[] orders(Spending limit, List<Plan> plans) {
    return plans.stream().mapToDouble(plan -> limit.apply(plan).result().order().units()).toArray();
  }
}
