package org.nmtsp.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Budget;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.NoTourException;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Definition;
import org.nmtsp.api.spi.Source;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.io.Json;
import org.nmtsp.core.io.Sources;
import org.nmtsp.python.Declarations;
import org.nmtsp.python.Peer;

/** The terminal of one request: what a command says becomes lines for the client. */
final class Request extends Terminal {
  private static final long PROGRESS_NANOS = 200_000_000;

  /** The client's own functions. One that hangs is the client's to stop. */
  final Peer peer;

  private final JsonNode line;
  private final List<String> labels;
  private final StringWriter output;
  private final Consumer<ObjectNode> client;
  private final ObjectNode last = JsonNodeFactory.instance.objectNode();
  private volatile boolean cancelled;
  private long reported = System.nanoTime();

  /** The latest gain that the client has not heard of, if it asked for them. */
  private @Nullable Gain untold;

  private record Gain(Milestone milestone, Tour tour) {}

  Request(JsonNode line, List<String> labels, StringWriter output, Consumer<ObjectNode> client) {
    super(new PrintWriter(output), new PrintWriter(Writer.nullWriter()), false);
    this.line = line;
    this.labels = labels;
    this.output = output;
    this.client = client;
    peer = new Peer(client, () -> {});
  }

  /** Runs a command, and gives the request's last line whatever it throws. */
  ObjectNode run(ToIntFunction<Terminal> command) {
    int code;
    try {
      code = command.applyAsInt(this);
    } catch (RuntimeException | Error e) {
      code = fail(e);
    }
    tellLastGain();
    return last.put("code", code).put("cancelled", cancelled).put("output", output.toString());
  }

  void cancel() {
    cancelled = true;
    interrupt();
  }

  @Override
  public void watch(Budget budget) {
    super.watch(budget);
    if (cancelled) {
      interrupt();
    }
  }

  @Override
  public boolean ownsProcess() {
    return false;
  }

  @Override
  public Source input() {
    JsonNode input = line.get("input");
    if (input == null) {
      throw new InputException("the file - needs the request's \"input\"");
    }
    return Sources.of(
        "input",
        (input.isTextual() ? input.asText() : input.toString()).getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public Instance adopt(Instance read) {
    int n = read.graph().size();
    if (line.path("describe").asBoolean()) {
      Instance map = read.map();
      out()
          .print(
              Json.line(
                  Json.object(
                      "n",
                      map.graph().size(),
                      "labels",
                      Json.labels(map),
                      "positions",
                      !map.points().isEmpty(),
                      "stops",
                      read.network().map(network -> Json.vertices(network.stops().toArray())))));
      out().flush();
      throw new Described();
    }
    if (!labels.isEmpty() && labels.size() != n) {
      throw new InputException("there are " + labels.size() + " labels for " + n + " vertices");
    }
    return labels.isEmpty() ? read : read.withLabels(labels);
  }

  /** Ends a command whose client only asks what the instance is. */
  private static final class Described extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  @Override
  public List<Definition> definitions() {
    return Declarations.of(line.path("extensions"), () -> peer);
  }

  @Override
  public int fail(int code, String message) {
    last.put("error", last.has("error") ? last.get("error").asText() + "\n" + message : message)
        .put("kind", code == 3 ? "limit" : code == 2 ? "input" : "failure");
    return code;
  }

  @Override
  public int fail(Throwable thrown) {
    if (thrown instanceof Described) {
      return 0;
    }
    int code = super.fail(thrown);
    traceback(thrown).ifPresent(lines -> last.put("traceback", lines));
    if (thrown instanceof PluginException || thrown instanceof NoTourException) {
      last.put("kind", thrown instanceof PluginException ? "plugin" : "no-tour");
    }
    return code;
  }

  @Override
  public synchronized void note(String message) {
    client.accept(last.objectNode().put("note", printable(message)));
  }

  @Override
  public synchronized void reached(Milestone milestone, Tour tour) {
    if (line.path("best").asBoolean()) {
      untold = new Gain(milestone, tour);
      progress(milestone.source(), Double.NaN, "");
    }
  }

  private synchronized void tellLastGain() {
    if (untold != null) {
      tell(untold.milestone().source(), Double.NaN, "");
    }
  }

  @Override
  public synchronized void progress(String task, double fraction, String detail) {
    if (System.nanoTime() - reported >= PROGRESS_NANOS) {
      tell(task, fraction, detail);
    }
  }

  private void tell(String task, double fraction, String detail) {
    reported = System.nanoTime();
    ObjectNode event =
        last.objectNode()
            .put("task", task)
            .put("fraction", Double.isNaN(fraction) ? null : Double.valueOf(fraction))
            .put("detail", detail);
    if (untold != null) {
      Milestone reached = untold.milestone();
      event
          .putObject("best")
          .put("seconds", reached.seconds())
          .put("weight", reached.weight())
          .put("bound", reached.bound())
          .put("gap", reached.gap().orElse(null))
          .putPOJO("tour", untold.tour().toArray());
      untold = null;
    }
    client.accept(event);
  }
}
