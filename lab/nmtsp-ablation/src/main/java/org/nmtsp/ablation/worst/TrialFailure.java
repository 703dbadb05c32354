package org.nmtsp.ablation.worst;

import org.nmtsp.api.Graph;
import org.nmtsp.api.NmtspException;

/** A plugin failed on a graph of the search, which its author will want to have. */
public final class TrialFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Graph graph;

  TrialFailure(Graph graph, NmtspException cause) {
    super(cause.getMessage(), cause);
    this.graph = graph;
  }

  public Graph graph() {
    return graph;
  }
}
