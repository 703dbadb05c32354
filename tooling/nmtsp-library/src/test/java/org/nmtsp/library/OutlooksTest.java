package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Context;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Settings;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.testkit.TinyGraphs;

class OutlooksTest {
  private static final Nmtsp NMTSP = Nmtsp.create();

  private static List<String> promising(Instance instance) {
    return NMTSP
        .analyze(instance, Settings.defaults(), Context.create())
        .outlooks()
        .entrySet()
        .stream()
        .filter(entry -> entry.getValue().guarantee().isPresent())
        .map(entry -> entry.getKey())
        .toList();
  }

  @Test
  void noRatioIsPromisedWhereEdgesAreRequired() {
    Instance free = Instance.of("tiny", TinyGraphs.metric(9, new SplittableRandom(1)));
    assertThat(promising(free)).contains("metric", "stretch");
    assertThat(promising(free.withRequired(List.of(new Edge(0, 5))))).isEmpty();
  }
}
