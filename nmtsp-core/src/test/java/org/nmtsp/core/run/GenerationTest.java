package org.nmtsp.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Instance;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.testkit.TinyGraphs;

class GenerationTest {
  private static final Nmtsp NMTSP = Nmtsp.create(List.of(Faulty.class));

  @Id(value = "faulty", description = "Its two weights are k and the seed")
  static final class Faulty implements InstanceGenerator {
    @Inject
    Faulty() {}

    @Override
    public Instance generate(int n, int k, long seed) {
      return Instance.of("faulty", TinyGraphs.of(new long[][] {{0, k}, {seed, 0}}));
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 1, 1, 2 vertices for n = 3", "2, 1, 2, not symmetric", "2, -1, -1, negative"})
  void wrongGraphsAreBlamedOnTheirGenerator(int n, int k, long seed, String words) {
    assertThatThrownBy(() -> NMTSP.generate("faulty", n, k, seed))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("generator 'faulty' returned", words);
  }

  @Test
  void lackOfTimeIsRefusedAndDoesNotChooseAnotherSeed() {
    Generation ladder = new Generation(NMTSP.catalog(), "ladder", Settings.defaults());
    assertThat(ladder.exactSeed(20, BigDecimal.valueOf(4), 7)).isEqualTo(7);
    Context expired = Context.create().withBudget(Budget.of(Duration.ZERO));
    assertThatThrownBy(() -> ladder.exactSeed(20, BigDecimal.valueOf(4), 7, expired))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("within the limit");
  }
}
