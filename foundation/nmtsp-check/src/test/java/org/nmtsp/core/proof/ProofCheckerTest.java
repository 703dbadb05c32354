package org.nmtsp.core.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Graph;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;

class ProofCheckerTest {
  /** Two triangles of weight 1, joined by three edges of weight 0. The optimum is 4. */
  private static final Graph PRISM =
      MatrixGraph.tabulate(6, 0, (u, v) -> u / 3 == v / 3 ? 1 : u % 3 == v % 3 ? 0 : 9);

  private static final String COMB = "cut 3 3 1 2 3 1 1 1 4 1 2 1 5 1 3 1 6 ";

  private record Text(String head) implements Source {
    @Override
    public String name() {
      return "p";
    }

    @Override
    public InputStream open() {
      return new ByteArrayInputStream(head.getBytes(UTF_8));
    }
  }

  private static long checkPrism(long bound, String tree) throws FalseProofException {
    return ProofChecker.check(
        PRISM,
        new Text(
            "nmtsp-proof 1 vertices 6 weights "
                + Fingerprint.of(PRISM)
                + " scale 2 bound "
                + bound
                + " "
                + tree
                + " end"));
  }

  @Test
  void aCombClosesThePrism() throws FalseProofException {
    assertThat(checkPrism(4, COMB + "duals 0 0 0 0 0 0 1 1 1 leaf")).isEqualTo(4);
  }

  @Test
  void aDeepTreeNeedsNoStack() throws FalseProofException {
    assertThat(
            checkPrism(3, "edge 1 2 ".repeat(50_000) + "duals 1 1 1 1 1 1 0 leaf ".repeat(50_001)))
        .isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "leaf, does not reach",
    "cut 0 0 duals 0 0 0 0 0 0 1 1 99 leaf, no vertex on one side",
    "cut 0 6 1 2 3 4 5 6 duals 0 0 0 0 0 0 1 1 99 leaf, no vertex on one side",
    "cut 2 0 1 1 1 4 1 2 1 5 leaf, even number",
    "cut 1 0 0 1 1 leaf, empty half",
    "cut 1 0 1 1 0 leaf, empty half",
    "cut 1 0 3 1 2 3 3 4 5 6 leaf, leaves no vertex out",
    "cut 1 0 1 1 1 1 leaf, share a vertex",
    "cut 0 1 1 duals 0 0 0 0 0 0 1 1 -1 leaf, negative",
    COMB + "set 1 leaf leaf, no subtour cut",
    // What one side of a split has established is gone on the other side, and after the split.
    "edge 1 5 leaf duals 0 0 0 0 0 0 0 leaf, does not reach",
    "cut 0 2 1 5 set 1 duals 9 0 0 0 9 0 1 1 -9 leaf duals 9 0 0 0 9 0 1 1 -9 leaf, negative",
    "cut 0 2 1 5 set 1 duals 9 0 0 0 9 0 1 1 -9 leaf leaf, does not reach",
    "cut 0 1 1 edge 1 5 edge 1 2 set 1 duals 0 0 0 0 0 0 0 leaf leaf leaf leaf, does not reach"
  })
  void aFalseStepIsNamed(String tree, String cause) {
    assertThatThrownBy(() -> checkPrism(5, tree))
        .isInstanceOf(FalseProofException.class)
        .hasMessageContaining(cause);
  }
}
