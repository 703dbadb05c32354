package org.nmtsp.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.InstanceGenerator;

/** The contract for generators catches the faults that it is there for. */
class GeneratorContractTest {
  private interface Maker {
    Graph make(int n, SplittableRandom random);
  }

  private static GeneratorContract contract(String id, Maker maker) {
    return new GeneratorContract() {
      @Override
      protected InstanceGenerator create() {
        return new InstanceGenerator() {
          @Override
          public Instance generate(int n, int k, long seed) {
            return Instance.of("test", maker.make(n, new SplittableRandom(seed)));
          }

          @Override
          public Optional<String> parameter() {
            return Optional.of(id);
          }
        };
      }
    };
  }

  @Test
  void invalidInstancesAreCaught() {
    assertThatThrownBy(
            contract("p", (n, random) -> TinyGraphs.metric(n + 1, random))::instancesAreValid)
        .hasMessageContaining("number of vertices");
    Maker lopsided =
        (n, random) -> {
          long[][] matrix = new long[n][n];
          matrix[0][n - 1] = n - 1L;
          return TinyGraphs.of(matrix);
        };
    assertThatThrownBy(contract("p", lopsided)::instancesAreValid)
        .hasMessageContaining("not symmetric");
    Maker refusing =
        (n, random) -> {
          throw new InputException("no");
        };
    assertThatThrownBy(contract("p", refusing)::instancesAreValid)
        .hasMessageContaining("nothing was checked");
  }

  @Test
  void randomnessFromElsewhereIsCaught() {
    AtomicLong calls = new AtomicLong();
    Maker stateful =
        (n, random) -> TinyGraphs.arbitrary(n, new SplittableRandom(calls.incrementAndGet()));
    assertThatThrownBy(contract("p", stateful)::theSameSeedGivesTheSameInstance)
        .hasMessageContaining("disagree");
  }

  @Test
  void parametersThatPassOrNeverReachKAreCaught() {
    assertThatThrownBy(contract("p", TinyGraphs::arbitrary)::theParameterIsAtMostKAndReachesIt)
        .hasMessageContaining("exceeds k");
    assertThatThrownBy(contract("q", TinyGraphs::metric)::theParameterIsAtMostKAndReachesIt)
        .hasMessageContaining("never equals");
    assertThatThrownBy(contract("own", TinyGraphs::metric)::theParameterIsAtMostKAndReachesIt)
        .hasMessageContaining("override parameter()");
  }
}
