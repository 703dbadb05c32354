package org.nmtsp.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;

class CreditTest {
  private final Context context = Context.create();

  @Test
  void workBeyondATurnIsTakenFromLaterOnes() {
    Task.Credit credit = new Task.Credit(0);
    List<Long> left = new ArrayList<>();
    for (int turn = 0; turn < 4; turn++) {
      credit.spend(100, context, work -> left.add(work) && !context.budget().poll(250));
    }
    assertThat(left).containsExactly(100L, 50L);
  }

  @Test
  void stepsThatBookNothingStillEndTheirTurn() {
    List<Long> left = new ArrayList<>();
    new Task.Credit(0).spend(3_000_000, context, left::add);
    assertThat(left).hasSize(3);
  }

  @Test
  void stepsAndWorkAreOneCurrencyAndAPartCountsOnlyItsOwn() {
    Budget whole = Budget.unlimited().withSteps(10);
    Budget part = whole.part(0.5);
    whole.book(900);
    part.spend(5);
    assertThat(part.expired()).isFalse();
    assertThat(part.poll(1)).isTrue();
    assertThat(whole.expired()).isFalse();
    assertThat(whole.poll(100)).isTrue();
    assertThat(whole.work()).isEqualTo(2001);
  }
}
