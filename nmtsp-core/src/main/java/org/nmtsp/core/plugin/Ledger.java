package org.nmtsp.core.plugin;

import com.google.common.collect.EvictingQueue;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Tour;

/** What the guards of one run have seen. They only write it down: the {@link Auditor} judges. */
final class Ledger {
  /** A search calls an oracle very often, so only so many of its answers are kept. */
  private static final int MOST_CLAIMS = 32;

  /** A claim keeps its graph alive. Past this many weights, an extension gets no further one. */
  private static final long MOST_WEIGHTS = 4_000_000;

  private static final int MOST_TOURS = 8;

  /** The extensions that were called. */
  final Set<Catalog.Entry> called = ConcurrentHashMap.newKeySet();

  /** The improvers that were called as the guide. */
  final Set<Catalog.Entry> guides = ConcurrentHashMap.newKeySet();

  /** Those that were asked about a graph too small to need them. */
  final Set<Catalog.Entry> spared = ConcurrentHashMap.newKeySet();

  /** The oracles and parameters that answered after their budget had ended. */
  final Set<Catalog.Entry> late = ConcurrentHashMap.newKeySet();

  /** Those that threw, or gave a wrong answer. */
  final Set<Catalog.Entry> faulty = ConcurrentHashMap.newKeySet();

  private final Map<Catalog.Entry, List<Testimony>> claims = new HashMap<>();
  private final Map<Map.Entry<Catalog.Entry, Integer>, Queue<Tour>> tours = new HashMap<>();

  /** Keeps a claim, if there is room for it or its graph is the largest so far. */
  synchronized void claim(Catalog.Entry entry, int size, Supplier<Testimony> claim) {
    List<Testimony> kept = claims.computeIfAbsent(entry, e -> new ArrayList<>());
    long weights = (long) size * size;
    boolean largest = true;
    for (Testimony other : kept) {
      weights += (long) other.graph().size() * other.graph().size();
      largest &= other.graph().size() < size;
    }
    boolean room = kept.size() < MOST_CLAIMS && weights <= MOST_WEIGHTS;
    if (largest && !room && !kept.isEmpty()) {
      kept.remove(0);
    }
    if (largest || room) {
      kept.add(claim.get());
    }
  }

  /** Keeps a search's bound in place of the lower ones that it had before. */
  synchronized void bound(Catalog.Entry entry, Testimony claim) {
    List<Testimony> kept = claims.computeIfAbsent(entry, e -> new ArrayList<>());
    kept.removeIf(old -> old.answer().equals(claim.answer()) && old.graph().equals(claim.graph()));
    kept.add(claim);
  }

  /** The kinds of the plugins that have claimed something. */
  synchronized List<Kind> claimants() {
    return claims.keySet().stream().map(Catalog.Entry::kind).toList();
  }

  synchronized ImmutableList<Testimony> claims(Catalog.Entry entry) {
    return ImmutableList.copyOf(claims.getOrDefault(entry, List.of()));
  }

  /** Keeps an extension's latest tours. Each is a tour of any graph of its size, lifted or not. */
  synchronized void saw(Catalog.Entry maker, Tour tour) {
    tours
        .computeIfAbsent(
            Map.entry(maker, tour.graphSize()), shelf -> EvictingQueue.create(MOST_TOURS))
        .add(tour);
  }

  synchronized List<Tour> tours(int size) {
    return tours.values().stream()
        .flatMap(Queue::stream)
        .filter(tour -> tour.graphSize() == size)
        .toList();
  }
}
