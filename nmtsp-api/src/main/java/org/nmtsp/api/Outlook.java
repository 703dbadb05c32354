package org.nmtsp.api;

import java.util.Optional;

/**
 * What an algorithm could prove on a graph, before it runs.
 *
 * @param remark a few words on why, or on the cost
 */
public record Outlook(boolean applies, Optional<Guarantee> guarantee, String remark) {
  public static Outlook of(Optional<Ratio> ratio, String remark) {
    return new Outlook(true, ratio.map(Guarantee::of), remark);
  }

  public static Outlook doesNotApply(String why) {
    return new Outlook(false, Optional.empty(), why);
  }
}
