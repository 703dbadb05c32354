package org.nmtsp.cli.command;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.api.spi.Source;
import org.nmtsp.cli.option.TourNumbers;
import org.nmtsp.core.io.tsplib.TourListing;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;

/** The verdict on a file of tours, which is valid only if each of them is. */
final class TourVerdicts {
  private TourVerdicts() {}

  static Verdict of(
      Source source,
      Instance instance,
      Route route,
      Function<Claims, Verdict> verifier,
      Monitor monitor) {
    TourListing listing = TourListing.ofFile(source, instance.graph().size());
    TourNumbers.explain(source, instance, monitor);
    List<Verdict> verdicts =
        listing.tours().stream()
            .map(tour -> verifier.apply(Claims.ofTour(tour.toArray())))
            .toList();
    if (!listing.format().equals(TourListing.TSPLIB)) {
      monitor.note(
          source.name()
              + ": read as "
              + listing.format()
              + (verdicts.stream().allMatch(Verdict::valid) ? "" : "; the verdict counts from 1"));
    }
    if (verdicts.size() == 1) {
      return verdicts.get(0);
    }
    monitor.note(
        source.name()
            + " has "
            + verdicts.size()
            + " tours; the weight is the "
            + (route.maximize() ? "heaviest's" : "lightest's"));
    return combine(verdicts, route);
  }

  private static Verdict combine(List<Verdict> verdicts, Route route) {
    ImmutableList.Builder<String> checked = ImmutableList.builder();
    ImmutableList.Builder<String> unchecked = ImmutableList.builder();
    ImmutableList.Builder<String> faults = ImmutableList.builder();
    for (int i = 0; i < verdicts.size(); i++) {
      Verdict verdict = verdicts.get(i);
      String tour = "tour " + (i + 1) + ": ";
      verdict.checked().forEach(line -> checked.add(tour + line));
      verdict.weight().ifPresent(weight -> checked.add(tour + "weight " + weight.toPlainString()));
      verdict.unchecked().forEach(line -> unchecked.add(tour + line));
      verdict.faults().forEach(line -> faults.add(tour + line));
    }
    return new Verdict(
        verdicts.stream()
            .flatMap(verdict -> verdict.weight().stream())
            .reduce(route.maximize() ? BigDecimal::max : BigDecimal::min),
        Optional.empty(),
        checked.build(),
        unchecked.build(),
        faults.build());
  }
}
