package org.nmtsp.core.generate;

import com.google.auto.service.AutoService;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.core.triangle.TriangleParameters;

/** Registers the built-in generators: one for each {@link Family}, and more. */
@AutoService(Plugin.class)
public final class Families implements Plugin {
  /** Called by the service loader. */
  public Families() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(
        Campus.class,
        Express.class,
        Gate.class,
        Euclidean.class,
        Uniform.class,
        ClusteredFamily.class,
        Ladder.class,
        Detours.class,
        OneWay.class,
        Scatter.class,
        DirectedFamilies.FlowShop.class,
        DirectedFamilies.Changeovers.class,
        DirectedFamilies.Streets.class,
        DirectedFamilies.Crane.class,
        DirectedFamilies.TiltedDrill.class,
        DirectedFamilies.RandomArcs.class);
  }

  private abstract static class OfFamily implements InstanceGenerator {
    private final Family family;
    private final Optional<String> parameter;

    OfFamily(Family family, Optional<String> parameter) {
      this.family = family;
      this.parameter = parameter;
    }

    @Override
    public Instance generate(int n, int k, long seed) {
      return family.generate(n, k, seed);
    }

    @Override
    public Optional<String> parameter() {
      return parameter;
    }
  }

  @Id(value = "campus", description = "k vertices behind long access roads; p <= k")
  static final class Campus extends OfFamily {
    @Inject
    Campus() {
      super(Family.CAMPUS, Optional.of(TriangleParameters.P));
    }
  }

  @Id(
      value = "express",
      description = "k hubs whose links are 1/50 to 50 times the distance; q <= k")
  static final class Express extends OfFamily {
    @Inject
    Express() {
      super(Family.EXPRESS, Optional.of(TriangleParameters.Q));
    }
  }

  @Id(value = "gate", description = "k vertices with only four usable links; q <= k")
  static final class Gate extends OfFamily {
    @Inject
    Gate() {
      super(Family.GATE, Optional.of(TriangleParameters.Q));
    }
  }

  @Id(value = "euclidean", description = "Points in the plane; metric")
  static final class Euclidean extends OfFamily {
    @Inject
    Euclidean() {
      super(Family.EUCLIDEAN, Optional.empty());
    }
  }

  @Id(value = "random", description = "Independent weights")
  static final class Uniform extends OfFamily {
    @Inject
    Uniform() {
      super(Family.RANDOM, Optional.empty());
    }
  }
}
