package org.nmtsp.cli.option;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;

/** The numbers of a tour file count places, while a printed tour shows their labels. */
public final class TourNumbers {
  private TourNumbers() {}

  /** Says which is meant, if the labels are numbers that do not count the places. */
  public static void explain(Source tours, Instance instance, Monitor monitor) {
    List<String> labels = instance.labels();
    if (labels.stream().allMatch(label -> Ints.tryParse(label) != null)
        && !countFrom(0, labels)
        && !countFrom(1, labels)) {
      monitor.note(
          tours.name()
              + ": its numbers are taken as positions in the instance, not as labels; the first"
              + " place has the label "
              + labels.get(0)
              + ", so a tour copied from the text of 'nmtsp solve' is another tour");
    }
  }

  private static boolean countFrom(int first, List<String> labels) {
    return IntStream.range(0, labels.size())
        .allMatch(v -> Integer.parseInt(labels.get(v)) == first + v);
  }
}
