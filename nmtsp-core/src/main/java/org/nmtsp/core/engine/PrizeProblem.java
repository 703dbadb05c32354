package org.nmtsp.core.engine;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.graph.PrizeTable;
import org.nmtsp.core.reduce.PrizeReduction;

/**
 * A table whose places have penalties. The improver and the exact oracle work on its reduced graph
 * as on any table. An algorithm that takes penalties gets the places themselves.
 */
final class PrizeProblem extends TableProblem {
  private static final long PROOF_WAITS_PER_PAIR = 1000;

  private final PrizeReduction reduction;
  private final Supplier<Optional<PrizeTable>> places;

  PrizeProblem(PrizeReduction reduction) {
    super(reduction);
    this.reduction = reduction;
    places = Suppliers.memoize(reduction::prizeTable);
  }

  @Override
  public void admit(Settings settings, Supplier<TspAlgorithm> algorithm) {
    if (settings.proof()) {
      throw new InputException(
          "penalties do not go with --proof, as a proof file cannot state the cuts that their bound"
              + " needs");
    }
    if (settings.guessFrom().isPresent() || settings.tolerance().signum() > 0) {
      throw new InputException(
          "penalties do not go with --guess-from or --tolerance, which speak of tours of"
              + " all places");
    }
    if (settings.algorithm().equals(Settings.AUTO)
        || algorithm.get().takesDirectedTables()
        || takesThePlaces(algorithm.get())) {
      return;
    }
    throw new InputException(
        "'"
            + settings.algorithm()
            + (algorithm.get().takesPenalties()
                ? "' takes penalties only for a closed route with no missing pair; use --algorithm"
                    + " auto"
                : "' visits every place, so it takes no penalties; use --algorithm auto, exact,"
                    + " chains or stretch"));
  }

  private boolean takesThePlaces(TspAlgorithm algorithm) {
    return algorithm.takesPenalties()
        && (!reduction.directed() || algorithm.takesArcs())
        && places.get().isPresent();
  }

  @Override
  public Arena arena(TspAlgorithm algorithm) {
    return takesThePlaces(algorithm)
        ? new Arena(places.get().orElseThrow(), true, reduction.offset(), reduction::encode)
        : Arena.of(reduction.graph());
  }

  /** No ratio on the reduced graph carries over, so no offer is sought. */
  @Override
  public List<Task> tasks(Workshop shop, Task offers) {
    return super.tasks(shop, (quantum, turn) -> {});
  }

  /** The 1-trees of the reduced graph are weak, so the exact search is what bounds the cost. */
  @Override
  boolean favoursProof(Workshop shop, long quantum) {
    long n = reduction.original().size();
    return quantum >= PROOF_WAITS_PER_PAIR * n * n;
  }

  @Override
  public boolean usesOracles() {
    return false;
  }
}
