package org.nmtsp.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Option;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.MatrixGraph;

class WiringTest {
  private static final Graph SQUARE =
      MatrixGraph.tabulate(4, 0, (u, v) -> (u + v) % 2 == 1 ? 1 : 2);

  @Id(value = "tunable", description = "")
  static final class Tunable implements MetricTspOracle {
    private final double ratio;

    @Inject
    Tunable(@Option(key = "ratio", defaultValue = "4", description = "") double ratio) {
      this.ratio = ratio;
    }

    @Override
    public Optional<Ratio> ratio() {
      return Optional.of(Ratio.of(ratio));
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      return Tour.identity(graph.size());
    }
  }

  @Id(value = "tunable", description = "")
  abstract static class Twin implements MetricTspOracle {}

  @Id(value = "loop", description = "")
  static final class Loop implements MetricTspOracle {
    @Inject
    Loop(MetricTspOracle self) {}

    @Override
    public Tour tour(Graph graph, Context context) {
      return Tour.identity(graph.size());
    }
  }

  private static MetricTspOracle oracle(Settings settings, String id) {
    Catalog catalog = Nmtsp.create(List.of(Tunable.class, Loop.class)).catalog();
    return new Wiring(catalog, settings.with(Kind.METRIC_ORACLE, id)).chosen(MetricTspOracle.class);
  }

  private static <T extends Extension> T guarded(Kind kind, Class<T> spi, T inner) {
    return spi.cast(
        new Guard(new Catalog.Entry(kind, "mine", "", spi), new Ledger()).around(inner));
  }

  @Test
  void duplicateIdFailsAtStartUp() {
    assertThatThrownBy(() -> Nmtsp.create(List.of(Tunable.class, Twin.class)))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("duplicate metric-oracle 'tunable'", "Tunable", "Twin");
  }

  @Test
  void unknownIdListsTheValidOnes() {
    assertThatThrownBy(() -> oracle(Settings.defaults(), "tunabel"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'tunabel'", "loop, ", ", tunable");
  }

  @Test
  void optionsReachTheConstructor() {
    assertThat(oracle(Settings.defaults(), "tunable").ratio()).contains(Ratio.of(4));
    assertThat(oracle(Settings.defaults().withOption("tunable.ratio", "2.5"), "tunable").ratio())
        .contains(Ratio.of(2.5));
    assertThat(oracle(Settings.defaults().withOption("ratio", "3"), "tunable").ratio())
        .contains(Ratio.of(3));
  }

  @Test
  void badOptionsAreNamed() {
    assertThatThrownBy(() -> oracle(Settings.defaults().withOption("rate", "3"), "tunable"))
        .hasMessageContainingAll("unknown option 'rate'", "tunable.ratio");
    assertThatThrownBy(() -> oracle(Settings.defaults().withOption("ratio", "high"), "tunable"))
        .isInstanceOf(NmtspException.class)
        .hasMessageContainingAll("tunable", "high");
  }

  @Test
  void oracleThatAsksForItselfIsNamed() {
    assertThatThrownBy(() -> oracle(Settings.defaults(), "loop"))
        .hasMessageContaining("'loop' depends on itself");
  }

  @Test
  void nonMatchingNamesItsOracle() {
    MatchingOracle broken = mock();
    when(broken.match(any(), any())).thenReturn(new int[] {1, 2, 3, 0});
    assertThatThrownBy(
            () ->
                guarded(Kind.MATCHER, MatchingOracle.class, broken).match(SQUARE, Context.create()))
        .hasMessageStartingWith("matcher 'mine' returned no perfect matching");
  }

  @Test
  void shortTourNullAndExceptionNameTheirOracle() {
    MetricTspOracle broken = mock();
    when(broken.tour(any(), any()))
        .thenReturn(Tour.identity(3))
        .thenReturn(null)
        .thenThrow(new NoClassDefFoundError("gone"));
    MetricTspOracle oracle = guarded(Kind.METRIC_ORACLE, MetricTspOracle.class, broken);
    for (String fault : List.of("a tour of 3 vertices", "null", "gone")) {
      assertThatThrownBy(() -> oracle.tour(SQUARE, Context.create()))
          .isInstanceOf(PluginException.class)
          .hasMessageContainingAll("metric-oracle 'mine'", fault);
    }
  }

  @Test
  void improverMayNotMakeATourHeavier() {
    TourImprover worsener =
        guarded(
            Kind.IMPROVER,
            TourImprover.class,
            (graph, start, effort, context) -> Tour.of(0, 2, 1, 3));
    assertThatThrownBy(
            () ->
                worsener.improve(
                    SQUARE, Tour.identity(4), TourImprover.Effort.FULL, Context.create()))
        .hasMessageContaining("heavier");
  }
}
