package org.nmtsp.core.generate;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nmtsp.testkit.BruteForce;

class FamilyTest {
  @Property(seed = "1", tries = 200)
  void eachFamilyKeepsItsBound(@ForAll long seed) {
    int k = Math.floorMod(seed, 6);
    assertThat(BruteForce.badVertices(Family.CAMPUS.generate(12, k, seed).graph()))
        .hasSizeLessThanOrEqualTo(k);
    assertThat(BruteForce.minimumViolatingSet(Family.EXPRESS.generate(10, k, seed).graph()))
        .hasSizeLessThanOrEqualTo(k);
    assertThat(BruteForce.minimumViolatingSet(Family.GATE.generate(10, k, seed).graph()))
        .hasSizeLessThanOrEqualTo(k);
    assertThat(BruteForce.badVertices(Family.EUCLIDEAN.generate(12, k, seed).graph())).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = "EUCLIDEAN", mode = EnumSource.Mode.EXCLUDE)
  void theOtherFamiliesDoViolate(Family family) {
    assertThat(BruteForce.badVertices(family.generate(30, 8, 1).graph())).isNotEmpty();
  }
}
