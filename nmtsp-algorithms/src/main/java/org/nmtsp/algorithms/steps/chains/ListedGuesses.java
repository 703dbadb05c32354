package org.nmtsp.algorithms.steps.chains;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Function;
import org.nmtsp.algorithms.search.Guess;

/** A long list as a tree of guesses, so that few of them wait at a time. */
final class ListedGuesses {
  private static final int FAN = 32;

  private ListedGuesses() {}

  static Guess of(List<BadChains> list, Function<BadChains, Guess> each) {
    return (Guess.Partial)
        () ->
            list.size() <= FAN
                ? list.stream().map(each).toList()
                : Lists.partition(list, list.size() / FAN + 1).stream()
                    .map(part -> of(part, each))
                    .toList();
  }
}
