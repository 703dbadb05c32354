package org.nmtsp.ablation.spec;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;

/**
 * One of several equal parts of a grid, numbered from 1. Trials are dealt out in the grid's order.
 */
public record Shard(int index, int count) {
  /** The whole grid. */
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    if (index < 1 || index > count) {
      throw new InputException("a shard is I/N with I from 1 to N, not " + index + "/" + count);
    }
  }

  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
    if (!parts.matches()) {
      throw new InputException("a shard is I/N, such as 3/8, not '" + text + "'");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /**
   * Each round of the deal starts one shard further on, so no shard gets all of one configuration.
   */
  public boolean holds(int position) {
    return (position % count + position / count) % count == index - 1;
  }
}
