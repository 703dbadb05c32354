package org.nmtsp.python;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import com.google.common.collect.Streams;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Tour;
import org.nmtsp.core.io.tsplib.TourFile;

/** One function of a peer, with the options of a run. */
record RemoteFunction(String subject, int index, Supplier<Peer> peer, Map<String, String> options) {
  JsonNode ask(ObjectNode arguments, long seed, Budget budget) {
    options.forEach(arguments.putObject("options")::put);
    arguments
        .put("extension", index)
        .put("seed", seed)
        .put(
            "seconds",
            Double.isFinite(budget.secondsLeft()) ? Double.valueOf(budget.secondsLeft()) : null);
    return peer.get().ask(subject, arguments, budget);
  }

  JsonNode ask(ObjectNode arguments, Context context) {
    return ask(arguments, context.seed(), context.budget());
  }

  /** The whole weights, each row as little-endian 64-bit numbers. */
  static ObjectNode arguments(Graph graph) {
    ObjectNode arguments = JsonNodeFactory.instance.objectNode().put("scale", graph.scale());
    ArrayNode rows = arguments.putArray("weights");
    for (int u = 0; u < graph.size(); u++) {
      ByteBuffer row =
          ByteBuffer.allocate(Long.BYTES * graph.size()).order(ByteOrder.LITTLE_ENDIAN);
      for (int v = 0; v < graph.size(); v++) {
        row.putLong(u == v ? 0 : graph.weight(u, v));
      }
      rows.add(row.array());
    }
    return arguments;
  }

  int[] vertices(JsonNode list) {
    if (!list.isArray() || !Streams.stream(list).allMatch(JsonNode::isInt)) {
      throw new PluginException(subject + " returned no list of vertices");
    }
    return Streams.stream(list).mapToInt(JsonNode::intValue).toArray();
  }

  Tour tour(ObjectNode arguments, Context context) {
    int[] order = vertices(ask(arguments, context));
    TourFile.fault(order, arguments.path("weights").size())
        .ifPresent(
            fault -> {
              throw new PluginException(
                  subject
                      + " returned a non-tour: "
                      + Ascii.truncate(Arrays.toString(order), 60, "...")
                      + " does not hold each of 0 to "
                      + (arguments.path("weights").size() - 1)
                      + " once");
            });
    return Tour.of(order);
  }
}
