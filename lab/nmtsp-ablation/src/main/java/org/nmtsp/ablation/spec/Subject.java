package org.nmtsp.ablation.spec;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.core.graph.WorkingGraph;

/**
 * An instance of an ablation.
 *
 * @param hash of its weights and penalties, so that neither its name nor its file format matters
 * @param group shared by the instances that are related to it
 * @param family its generator or its set of files, which the report shows beside the whole
 */
public record Subject(
    String name,
    int n,
    String hash,
    Origin origin,
    Optional<BigDecimal> best,
    String group,
    String family) {
  Subject inGroup(String other) {
    return new Subject(name, n, hash, origin, best, other, family);
  }

  public static String hash(Instance instance) {
    Graph graph = instance.graph();
    Hasher hasher = Hashing.sha256().newHasher().putInt(graph.size()).putInt(graph.scale());
    WorkingGraph.of(graph).hashWeights(hasher);
    ImmutableSortedMap.copyOf(instance.penalties())
        .forEach(
            (v, penalty) -> hasher.putInt(v).putUnencodedChars(penalty.stripTrailingZeros() + ";"));
    return hasher.hash().toString();
  }
}
