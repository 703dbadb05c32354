package org.nmtsp.core.io.tsplib;

import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Hint;

/** What a vehicle routing file asks for beyond one tour. It is refused, or left out on request. */
final class SideConditions {
  private static final ImmutableSet<String> PLAIN = ImmutableSet.of("TSP", "ATSP", "HCP");

  /** Problems whose weight section is no table of distances. */
  private static final ImmutableSet<String> FOREIGN = ImmutableSet.of("SOP", "HPP", "STTSP");

  /** With one of these, the problem is the plain one. */
  private static final ImmutableSet<String> FLEET = ImmutableSet.of("VEHICLES", "SALESMEN");

  private static final ImmutableSet<String> KEYWORDS =
      ImmutableSet.of(
          "CAPACITY",
          "DEMAND_DIMENSION",
          "DISTANCE",
          "RISK_THRESHOLD",
          "SERVICE_TIME",
          "VEHICLES_MAX_DISTANCE",
          "VEHICLES_MAX_DURATION",
          "GTSP_SETS",
          "BACKHAUL_SECTION",
          "CTSP_SET_SECTION",
          "GTSP_SET_SECTION",
          "DEMAND_SECTION",
          "DRAFT_LIMIT_SECTION",
          "PICKUP_AND_DELIVERY_SECTION",
          "PRIZE_SECTION",
          "RELEASE_TIME_SECTION",
          "REQUIRED_NODES_SECTION",
          "SERVICE_TIME_SECTION",
          "TIME_WINDOW_SECTION");

  private final boolean ignored;
  private final Set<String> leftOut = new LinkedHashSet<>();

  SideConditions(Source source) {
    ignored = Hint.DISTANCES_ONLY.isSet(source);
  }

  void checkType(String type, Tokens tokens) {
    if (type.equals("TOUR")) {
      throw tokens.error("this is a tour, not an instance");
    }
    if (FOREIGN.contains(type) || type.isEmpty()) {
      throw tokens.error("TYPE '" + type + "' is not supported; nmtsp solves TSP, ATSP and HCP");
    }
    if (!PLAIN.contains(type)) {
      meet("TYPE '" + type + "'", type.endsWith("TW"), tokens);
    }
  }

  /** Passes over the line or section of the present keyword, unless that is not one of these. */
  boolean skip(Tokens tokens) throws IOException {
    String keyword = tokens.keyword();
    if (FLEET.contains(keyword)) {
      String count = tokens.value();
      if (!count.equals("1")) {
        meet(keyword + " " + count, false, tokens);
      }
      return true;
    }
    if (KEYWORDS.contains(keyword)) {
      meet(keyword, keyword.startsWith("TIME_WINDOW"), tokens);
    } else if (!keyword.equals("DEPOT_SECTION") && !keyword.equals("GRID_SIZE")) {
      // A depot is on every tour, and a grid matters only to weight types that are refused.
      return false;
    }
    if (keyword.endsWith("_SECTION")) {
      tokens.skipNumbers();
    } else {
      tokens.value();
    }
    return true;
  }

  private void meet(String what, boolean timeWindows, Tokens tokens) {
    if (!ignored) {
      throw tokens.error(
          what
              + " is not supported, as it asks for "
              + (timeWindows ? "time windows" : "more than one plain tour")
              + "; use --distances-only to solve the TSP on this file's distances");
    }
    leftOut.add(what);
  }

  void report(String file, Monitor monitor) {
    if (!leftOut.isEmpty()) {
      monitor.note(file + ": only the distances count, and not " + String.join(", ", leftOut));
    }
  }
}
