package org.nmtsp.ablation.worst;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.PluginException;
import org.nmtsp.core.graph.MatrixGraph;

/** One run of simulated annealing over networks, from a random start. */
final class Climb {
  private static final int STARTS = 40;

  /** The first and the last temperature, as losses of ratio. */
  private static final double HOT = 0.003;

  private static final double COLD = 0.0003;

  private final Probe probe;
  private final int n;
  private final BigDecimal most;
  private final Context context;
  private final Random random;
  private @Nullable Position position;
  private @Nullable Candidate worst;
  private @Nullable InputException refusal;
  private long trials;
  private long moves;

  private record Position(Network network, Candidate candidate) {}

  Climb(Probe probe, int n, BigDecimal most, Context context, Random random) {
    this.probe = probe;
    this.n = n;
    this.most = most;
    this.context = context;
    this.random = random;
  }

  /** Takes so many steps, or fewer if the budget ends. */
  void run(int steps) {
    GraphShape shape = GraphShape.within(probe.parameter(), most, n, probe.directed, random);
    for (int i = 0; i < STARTS && !context.expired(); i++) {
      Network start = Network.random(shape, n, random);
      offer(position == null && i % 2 == 1 ? start.metric() : start, OptionalDouble.empty());
    }
    for (int step = 0; step < steps && position != null && !context.expired(); step++) {
      Position from = position;
      Network next = from.network.changed(from.candidate.found(), from.candidate.best(), random);
      if (next.hasWeightsOf(from.network)) {
        position = new Position(next, from.candidate);
      } else {
        double temperature = HOT * StrictMath.pow(COLD / HOT, (double) step / steps);
        offer(next, OptionalDouble.of(-temperature * StrictMath.log(1 - random.nextDouble())));
      }
    }
  }

  /** The most harmful candidate, whose best tour is optimal. */
  Optional<Candidate> worst() {
    return Optional.ofNullable(worst);
  }

  /** The last reason that the algorithm gave for not applying to a graph. */
  Optional<InputException> refusal() {
    return Optional.ofNullable(refusal);
  }

  long trials() {
    return trials;
  }

  private void offer(Network network, OptionalDouble slack) {
    try {
      consider(network, slack);
    } catch (InputException e) {
      refusal = e;
    } catch (NmtspException e) {
      // What the end of the budget breaks off is no fault.
      if (!context.expired()) {
        throw e instanceof PluginException ? new TrialFailure(network.graph(), e) : e;
      }
    }
  }

  /**
   * Moves to a network whose ratio is at most {@code slack} lower. The optimal tour of the last one
   * stands in for the optimum until then, so a rejected move needs no exact solver. A start has no
   * slack, and nothing in common with the last network.
   */
  private void consider(Network network, OptionalDouble slack) {
    MatrixGraph graph = network.graph();
    Context trial = WorstSearch.trial(context.seed()).withBudget(context.budget().withoutClock());
    if (probe.measure(graph, trial).filter(value -> value.compareTo(most) <= 0).isEmpty()) {
      return;
    }
    Candidate rough = probe.run(graph, trial);
    trials++;
    double least = 0;
    if (position != null) {
      rough = rough.against(position.candidate.best());
      least = position.candidate.ratio() - slack.orElse(0);
    }
    if (slack.isPresent() && rough.ratio() < least && !isRecord(rough)) {
      return;
    }
    if (slack.isPresent() && !rough.refutes() && ++moves % probe.movesPerOptimum(n) != 0) {
      position = new Position(network, rough);
      return;
    }
    Candidate exact = rough.against(probe.optimum(graph, trial));
    if (context.expired()) {
      return;
    }
    if (exact.ratio() >= least) {
      position = new Position(network, exact);
    }
    if (isRecord(exact)) {
      worst = exact;
    }
  }

  private boolean isRecord(Candidate candidate) {
    return worst == null || Candidate.BY_HARM.compare(candidate, worst) > 0;
  }
}
