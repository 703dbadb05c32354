package org.nmtsp.core.io.tsplib;

import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.nmtsp.core.io.Findings;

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
          "RELEASE_TIME_SECTION",
          "REQUIRED_NODES_SECTION",
          "SERVICE_TIME_SECTION",
          "TIME_WINDOW_SECTION");

  private static final Pattern KEYWORD = Pattern.compile("[A-Z][A-Z\\d_]+");

  private final Findings findings;
  private OptionalInt depot = OptionalInt.empty();

  SideConditions(Findings findings) {
    this.findings = findings;
  }

  OptionalInt depot() {
    return depot;
  }

  /** Several depots are as many tours. Some files give a depot's coordinates, and so no vertex. */
  void readDepots(Tokens tokens, int n) throws IOException {
    List<String> listed = new ArrayList<>();
    while (tokens.nextNumber()) {
      if (!tokens.text().equals("-1") && listed.size() < 2) {
        listed.add(tokens.text());
      }
    }
    OptionalInt only = listed.size() == 1 ? tokens.vertex(listed.get(0), n) : OptionalInt.empty();
    if (only.isEmpty() && !listed.isEmpty()) {
      meet("a DEPOT_SECTION other than one vertex", false, tokens);
    }
    depot = only;
  }

  /** Passes over a keyword that nmtsp does not know, if only the distances count. */
  void skipUnknown(Tokens tokens) throws IOException {
    String why = "is not a TSPLIB keyword that nmtsp knows";
    String what = "'" + tokens.text() + "'";
    if (!KEYWORD.matcher(tokens.text()).matches()) {
      throw tokens.error(what + " " + why);
    }
    findings.refuse(what, why, tokens::error);
    pass(tokens);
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
    if (keyword.equals("PRIZE_SECTION")) {
      findings.meet(keyword, Findings.Condition.PRIZES, tokens::error);
    } else if (KEYWORDS.contains(keyword)) {
      meet(keyword, keyword.startsWith("TIME_WINDOW"), tokens);
    } else if (keyword.equals("GRID_SIZE")) {
      // A grid matters only to weight types that are refused.
      findings.skip(keyword);
    } else {
      return false;
    }
    pass(tokens);
    return true;
  }

  private static void pass(Tokens tokens) throws IOException {
    if (tokens.keyword().endsWith("_SECTION")) {
      tokens.skipNumbers();
    } else {
      tokens.value();
    }
  }

  private void meet(String what, boolean timeWindows, Tokens tokens) {
    findings.meet(
        what,
        timeWindows ? Findings.Condition.TIME_WINDOWS : Findings.Condition.TOURS,
        tokens::error);
  }
}
