package org.nmtsp.io.table.grid;

import com.google.common.primitives.Ints;
import java.util.Optional;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.cell.Cell;

/** What the user said of a grid's rows and columns. */
public final class Flags {
  private enum Answer {
    YES,
    NO
  }

  private Flags() {}

  /** What {@code --header} says. */
  public static Optional<Boolean> saysHeader(Source source) {
    return Hint.HEADER.of(source, Answer.class).map(answer -> answer == Answer.YES);
  }

  /** The value of a flag that counts rows or columns. */
  public static Optional<Integer> count(Source source, Hint hint) {
    return hint.of(source)
        .map(
            value ->
                Optional.ofNullable(Ints.tryParse(value))
                    .filter(count -> count >= 0)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "--" + hint + " takes a whole number, not " + Cell.quote(value))));
  }
}
