package org.nmtsp.core.proof;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Source;

/**
 * Checks a proof file, as docs/reference/proofs.md defines it, in one pass and in whole numbers. It
 * shares no code with the search that writes one.
 */
public final class ProofChecker {
  /** The most vertices that a proof may speak of. */
  public static final int MOST_VERTICES = 3000;

  private static final int DEEPEST = 1_000_000;

  private final ProofTokens tokens;
  private final int n;
  private final EdgeDomain domain;
  private final DualBound duals;
  private final List<Inequality> cuts = new ArrayList<>();

  /** The cuts that the ancestors have set to be crossed exactly twice, and at least four times. */
  private final Multiset<Inequality> twice = HashMultiset.create();

  private final Multiset<Inequality> fourTimes = HashMultiset.create();

  /** What is due after each side of an ancestor that is not yet done, the nearest first. */
  private final Deque<Fork> path = new ArrayDeque<>();

  /** The bytes that further cuts may take. */
  private long room = Runtime.getRuntime().maxMemory() / 2;

  /** Whether the present node is known to have no tour below the bound. */
  private boolean closed;

  /** The end of one side of a split: the state to go back to, and the step to take from there. */
  private record Fork(int mark, boolean closed, boolean onLastSide, Runnable next) {}

  private ProofChecker(ProofTokens tokens, Graph graph, long scale, long bound) {
    this.tokens = tokens;
    n = graph.size();
    domain = new EdgeDomain(n);
    duals = new DualBound(graph, domain, scale, bound);
    closed = bound <= (n <= 3 ? Tour.identity(n).weight(graph) : 0);
  }

  /**
   * The bound that a proof establishes for the tours of a symmetric graph without negative weights.
   *
   * @throws InputException if the proof is damaged, or is for other weights
   * @throws LimitException if it is past a limit
   */
  public static long check(Graph graph, Source proof) throws FalseProofException {
    requireSize(graph.size());
    try (InputStream in = proof.open()) {
      ProofTokens tokens = new ProofTokens(proof.name(), in);
      requireHeader(tokens, graph, proof.name());
      tokens.expect("scale");
      long scale = tokens.number("a scale", 1, Long.MAX_VALUE);
      tokens.expect("bound");
      long bound = tokens.number("a bound", 0, Long.MAX_VALUE);
      new ProofChecker(tokens, graph, scale, bound).tree();
      tokens.expect("end");
      if (tokens.hasMore()) {
        throw tokens.damaged("it goes on after 'end'");
      }
      return bound;
    } catch (IOException e) {
      throw InputException.unreadable(proof.name(), e);
    }
  }

  /** Refuses a graph that no proof can speak of. */
  public static void requireSize(int n) {
    if (n > MOST_VERTICES) {
      throw new LimitException(
          "a proof covers at most "
              + MOST_VERTICES
              + " vertices, and this problem takes "
              + n
              + "; leave out --proof");
    }
  }

  private static void requireHeader(ProofTokens tokens, Graph graph, String name)
      throws IOException {
    if (!tokens.hasMore() || !tokens.word().equals("nmtsp-proof")) {
      throw new InputException(name + ": is no proof, as it does not start with 'nmtsp-proof'");
    }
    long version = tokens.number("a version", 1, Long.MAX_VALUE);
    if (version > 1) {
      throw new InputException(name + ": proof format " + version + " is newer than this nmtsp");
    }
    tokens.expect("vertices");
    long n = tokens.number("a count of vertices", 1, Long.MAX_VALUE);
    tokens.expect("weights");
    if (!tokens.word().equals(Fingerprint.of(graph)) || n != graph.size()) {
      throw new InputException(
          name + ": the proof is for other weights: another instance, route or way of reading it");
    }
  }

  private void tree() throws IOException, FalseProofException {
    if (n <= 3) {
      tokens.expect("leaf");
      leaf();
      return;
    }
    boolean more = true;
    while (more) {
      switch (tokens.word()) {
        case "cut" -> cut();
        case "duals" -> duals();
        case "edge" -> splitOnEdge();
        case "set" -> splitOnSet();
        case "leaf" -> {
          leaf();
          more = enterNextNode();
        }
        default -> throw tokens.misplaced("'cut', 'duals', 'edge', 'set' or 'leaf'");
      }
    }
  }

  private void cut() throws IOException, FalseProofException {
    Inequality cut = Inequality.read(tokens, n);
    room -= 80 + 12L * cut.vertices.length;
    if (room < 0) {
      throw new LimitException(
          tokens.place() + ": the proof's cuts take over half the memory; raise -Xmx in JAVA_OPTS");
    }
    cuts.add(cut);
  }

  private void duals() throws IOException, FalseProofException {
    long[] y = new long[n];
    for (int v = 0; v < n; v++) {
      y[v] = multiplier();
    }
    long m = tokens.number("a count of cuts", 0, Long.MAX_VALUE);
    try {
      if (!closed) {
        duals.start(y);
      }
      for (long i = 0; i < m; i++) {
        addCut(definedCut(), multiplier());
      }
    } catch (ArithmeticException e) {
      throw new LimitException(tokens.place() + ": a reduced cost is past the limit of 64 bits");
    }
    closed = closed || duals.closesOrNarrows();
  }

  private void addCut(Inequality cut, long z) throws FalseProofException {
    if (closed) {
      return;
    }
    if (z < 0 && !twice.contains(cut)) {
      throw new FalseProofException(tokens, "an inequality has a negative multiplier");
    }
    duals.add(cut, z, fourTimes.contains(cut) ? 4 : cut.rightHandSide());
  }

  private long multiplier() throws IOException {
    return tokens.number("a 64-bit multiplier", Long.MIN_VALUE, Long.MAX_VALUE);
  }

  private Inequality definedCut() throws IOException {
    return cuts.get(tokens.index("a cut's number", cuts.size()));
  }

  private void splitOnEdge() throws IOException {
    int u = tokens.index("a vertex", n);
    int v = tokens.index("a vertex", n);
    if (u == v) {
      throw tokens.damaged("an edge has the same vertex at both ends");
    }
    fork(() -> assume(u, v, true), () -> {});
    assume(u, v, false);
  }

  private void assume(int u, int v, boolean used) {
    if (domain.isRequired(u, v) || domain.isDropped(u, v)) {
      closed |= used != domain.isRequired(u, v);
    } else {
      domain.settle(u, v, used);
      domain.sweep(u);
      domain.sweep(v);
    }
  }

  private void splitOnSet() throws IOException, FalseProofException {
    Inequality cut = definedCut();
    if (cut.dominoes > 0) {
      throw new FalseProofException(tokens, "it splits on a cut that is no subtour cut");
    }
    fork(
        () -> {
          twice.remove(cut);
          fourTimes.add(cut);
        },
        () -> fourTimes.remove(cut));
    twice.add(cut);
  }

  /** Books what is to be done after the first side of a split, and after the second. */
  private void fork(Runnable between, Runnable after) {
    if (path.size() >= 2 * DEEPEST) {
      throw new LimitException(
          tokens.place() + ": the tree is deeper than the limit of " + DEEPEST);
    }
    path.push(new Fork(domain.mark(), closed, true, after));
    path.push(new Fork(domain.mark(), closed, false, between));
  }

  private void leaf() throws FalseProofException {
    if (!closed) {
      throw new FalseProofException(tokens, "a leaf does not reach the bound");
    }
  }

  /** Goes up to the nearest split with a side left, and tells whether there was one. */
  private boolean enterNextNode() {
    while (!path.isEmpty()) {
      Fork fork = path.pop();
      domain.undo(fork.mark());
      closed = fork.closed();
      fork.next().run();
      if (!fork.onLastSide()) {
        return true;
      }
    }
    return false;
  }
}
