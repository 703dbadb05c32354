package org.nmtsp.python;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Stopwatch;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.plugin.Wiring;

/**
 * An algorithm that is a function of a peer. It answers a call with its tour or with a question for
 * an oracle, and the reply to that is the next call. So no call is open while an oracle works, and
 * the oracle may be a function of the same peer.
 */
final class RemoteAlgorithm implements TspAlgorithm {
  private static final String QUESTION = "question";

  private final RemoteFunction function;
  private final JsonNode declared;
  private final Oracles oracles;

  RemoteAlgorithm(RemoteFunction function, JsonNode declared, Wiring wiring) {
    this.function = function;
    this.declared = declared;
    oracles = new Oracles(function, declared.path("uses"), wiring);
  }

  @Override
  public boolean takesArcs() {
    return declared.path("directed").asBoolean();
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    Oracles.Consultation consultation = oracles.new Consultation(graph, context);
    ObjectNode call = RemoteFunction.arguments(graph).set("ratios", oracles.ratios(graph.size()));
    Stopwatch overtime = Stopwatch.createUnstarted();
    JsonNode said = function.ask(call, context);
    while (said.has(QUESTION)) {
      ObjectNode next = JsonNodeFactory.instance.objectNode().set(QUESTION, said.get(QUESTION));
      try {
        checkTime(overtime, context);
        next.set("reply", consultation.reply(said));
      } catch (RuntimeException | OutOfMemoryError e) {
        dismiss(next, context, e);
        throw e;
      }
      said = function.ask(next, context);
    }
    return consultation.describe(construction(said, graph, context));
  }

  /** The peer's own limit is on one call, and would never stop a function that keeps asking. */
  private void checkTime(Stopwatch overtime, Context context) {
    if (context.budget().runHasEnded() && !overtime.isRunning()) {
      overtime.start();
    }
    if (overtime.elapsed().toMillis() >= Peer.GRACE_MILLIS) {
      throw new PluginException(function.subject() + " failed: " + Peer.OVERDUE);
    }
  }

  /** Ends a function that waits for a reply, by a call that has none. */
  private void dismiss(ObjectNode call, Context context, Throwable cause) {
    try {
      function.ask(call, context);
    } catch (PluginException ended) {
      cause.addSuppressed(ended);
    }
  }

  private Construction construction(JsonNode said, Graph graph, Context context) {
    String explanation = said.path("explanation").asText();
    Construction built =
        Construction.of(
            function.tour(said.path("tour"), graph.size()),
            context.ifInTime(ratio(said, context)),
            explanation.isEmpty() ? "The tour of " + function.subject() + "." : explanation);
    for (Map.Entry<String, JsonNode> stated : said.path("parameters").properties()) {
      Optional<Measurement> finite = function.measurement(stated.getValue());
      if (finite.isPresent()) {
        built = built.withParameter(stated.getKey(), finite.get());
      }
    }
    return built;
  }

  private Optional<Ratio> ratio(JsonNode said, Context context) {
    if (!said.hasNonNull("ratio")) {
      return Optional.empty();
    }
    BigDecimal claimed = said.get("ratio").decimalValue();
    if (claimed.compareTo(BigDecimal.ONE) < 0) {
      throw new PluginException(
          function.subject() + " needs a ratio of at least 1, not " + said.get("ratio"));
    }
    if (!said.path("outdated").isEmpty()) {
      context
          .monitor()
          .note(
              function.subject()
                  + " has no guarantee: it read the ratio of the "
                  + said.get("outdated").path(0).asText()
                  + " before an answer that did not keep it");
      return Optional.empty();
    }
    return Optional.of(new Ratio(claimed));
  }
}
