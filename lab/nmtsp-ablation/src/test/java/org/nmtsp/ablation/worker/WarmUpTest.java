package org.nmtsp.ablation.worker;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WarmUpTest {
  @Test
  void shortTrialIsNeverTimedOnItsFirstRunOrWhileCodeIsCompiled() {
    assertThat(WarmUp.LATER.keeps(0.001, 0, 0, false)).isFalse();
    assertThat(WarmUp.LATER.keeps(0.001, 5, 0.005, true)).isFalse();
    assertThat(WarmUp.LATER.keeps(0.001, 5, 0.005, false)).isTrue();
  }

  @Test
  void warmingUpEndsThoughTheCompilerDoesNot() {
    assertThat(WarmUp.FIRST.keeps(3, 0, 0, true)).isTrue();
    assertThat(WarmUp.FIRST.keeps(0.1, 4, 0.4, true)).isTrue();
    assertThat(WarmUp.NONE.keeps(0.001, 0, 0, true)).isTrue();
  }
}
