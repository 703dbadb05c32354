package org.nmtsp.ablation.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.nmtsp.ablation.TrialRow;

/**
 * The time and the heap that a trial is allowed. A failure keeps the one that it lacked.
 *
 * @param seconds infinite if more time would not help
 * @param megabytes infinite if more memory would not help
 */
public record Limits(double seconds, double megabytes) {
  private static final Limits ENOUGH =
      new Limits(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** An extension that sees that the heap is too small refuses with an ordinary error. */
  private static final Pattern ASKS_FOR_MEMORY = Pattern.compile("(?i)\\b(heap|memory)\\b|-Xmx");

  /** Takes the heap as {@code -Xmx} does, in megabytes or gigabytes. */
  public static Limits of(double seconds, String memory) {
    double amount = Double.parseDouble(memory.substring(0, memory.length() - 1));
    return new Limits(seconds, Ascii.toLowerCase(memory).endsWith("g") ? 1024 * amount : amount);
  }

  /** What the trial of a line failed with. */
  static Limits lackedBy(JsonNode line) {
    return line.has("timeout") || line.has("memoryMb")
        ? new Limits(
            line.path("timeout").asDouble(ENOUGH.seconds),
            line.path("memoryMb").asDouble(ENOUGH.megabytes))
        : ENOUGH;
  }

  /** Notes in a failure which of these limits it ran into, if any. */
  public void blame(ObjectNode line) {
    TrialRow.Status status = Answers.status(line).orElseThrow();
    if (status == TrialRow.Status.TIMEOUT) {
      line.put("timeout", BigDecimal.valueOf(seconds));
    } else if (status == TrialRow.Status.OUT_OF_MEMORY
        || ASKS_FOR_MEMORY.matcher(line.path("message").asText()).find()) {
      line.put("memoryMb", (long) megabytes);
    }
  }

  /** Whether these allow more of something. */
  boolean exceed(Limits other) {
    return seconds > other.seconds || megabytes > other.megabytes;
  }
}
