package org.nmtsp.core.io;

import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.network.Roads;

/**
 * What {@code --no-link} and {@code --negative} make of a table's cells. They are applied to what
 * any reader returns, so a reader just hands its numbers to a {@link WeightTable}. One that knows
 * the line of a cell may ask {@link #refuses} first, for a better message.
 */
public final class CellRules {
  /** The end of a message that begins with a cell. */
  public static final String REFUSAL =
      "is negative; use --negative keep|zero|missing, or --no-link VALUE if that value means no"
          + " link";

  private enum Negative {
    KEEP,
    ZERO,
    MISSING
  }

  private final String name;
  private final Optional<BigDecimal> noLink;
  private final Optional<Negative> negative;

  public CellRules(Source source) {
    name = source.name();
    noLink = Hint.NO_LINK.of(source).map(CellRules::number);
    negative = Hint.NEGATIVE.of(source, Negative.class);
  }

  private static BigDecimal number(String text) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new InputException("--no-link takes a number such as -1, not '" + text + "'", e);
    }
  }

  /** Whether a cell is negative, and no flag says what that means. */
  public boolean refuses(BigDecimal weight) {
    return weight.signum() < 0 && negative.isEmpty() && !isNoLink(weight);
  }

  private boolean isNoLink(BigDecimal weight) {
    return noLink.isPresent() && noLink.get().compareTo(weight) == 0;
  }

  /** What a listed weight counts as, or nothing if it stands for no link. */
  public Optional<BigDecimal> meaning(BigDecimal weight) {
    Negative rule = weight.signum() < 0 ? negative.orElse(Negative.KEEP) : Negative.KEEP;
    return isNoLink(weight) || rule == Negative.MISSING
        ? Optional.empty()
        : Optional.of(rule == Negative.ZERO ? BigDecimal.ZERO : weight);
  }

  /** The instance as the flags mean it. The monitor hears how many cells they changed. */
  public Instance apply(Instance instance, Monitor monitor) {
    boolean signed = instance.graph() instanceof MatrixGraph matrix && matrix.isShifted();
    // Roads are made of what their weights mean.
    if (instance.graph() instanceof Roads
        || (noLink.isEmpty() && (!signed || negative.equals(Optional.of(Negative.KEEP))))) {
      return instance;
    }
    MatrixGraph graph = Graphs.checked(instance.graph());
    WeightTable table = new WeightTable(name, graph.size());
    long unlinked = 0;
    long negatives = 0;
    for (int u = 0; u < graph.size(); u++) {
      for (int v = 0; v < graph.size(); v++) {
        BigDecimal weight = graph.givenWeight(u, v);
        if (u == v || graph.isMissing(u, v)) {
          table.setMissing(u, v);
        } else if (isNoLink(weight)) {
          unlinked++;
          table.setMissing(u, v);
        } else if (weight.signum() < 0) {
          negatives++;
          storeNegative(instance, table, u, v, weight);
        } else {
          table.set(u, v, weight);
        }
      }
    }
    if (noLink.isPresent()) {
      note(monitor, "--no-link " + noLink.get(), unlinked);
    }
    if (negatives > 0) {
      note(monitor, "--negative", negatives);
    }
    return instance.withGraph(table.build(monitor));
  }

  private void note(Monitor monitor, String flag, long count) {
    monitor.note(
        name + ": " + flag + " applies to " + count + " of the weights, counting each direction");
  }

  private void storeNegative(Instance instance, WeightTable table, int u, int v, BigDecimal cell) {
    if (negative.isEmpty()) {
      throw new InputException(
          "%s: the weight %s from %s to %s %s"
              .formatted(
                  name, cell.toPlainString(), instance.label(u), instance.label(v), REFUSAL));
    }
    meaning(cell).ifPresentOrElse(weight -> table.set(u, v, weight), () -> table.setMissing(u, v));
  }
}
