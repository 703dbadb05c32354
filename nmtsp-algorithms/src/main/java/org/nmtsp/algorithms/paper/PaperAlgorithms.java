package org.nmtsp.algorithms.paper;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.algorithms.chains.Chains;
import org.nmtsp.algorithms.ttour.TTour;
import org.nmtsp.algorithms.walk.Walk;
import org.nmtsp.algorithms.whole.ExactAlgorithm;
import org.nmtsp.algorithms.whole.LiftAlgorithm;
import org.nmtsp.algorithms.whole.MetricAlgorithm;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;

/** The built-in algorithms. */
@AutoService(Plugin.class)
public final class PaperAlgorithms implements Plugin {
  /** Called by the service loader. */
  public PaperAlgorithms() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(
        Alg1.class,
        Alg2.class,
        Alg3.class,
        Alg4.class,
        Chains.class,
        TTour.class,
        Walk.class,
        EarlierAlgorithm.Zhou.class,
        EarlierAlgorithm.Bampis.class,
        MetricAlgorithm.class,
        LiftAlgorithm.class,
        ExactAlgorithm.class);
  }
}
