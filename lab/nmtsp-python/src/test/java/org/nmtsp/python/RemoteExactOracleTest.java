package org.nmtsp.python;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.nmtsp.api.Graph;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.ExactOracleContract;

/** The peer finds only tours, by brute force, and the contract also asks for paths. */
class RemoteExactOracleTest extends ExactOracleContract {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Peer peer = new Peer(this::answer, () -> {});
  private final RemoteFunction function = new RemoteFunction("brute", 0, () -> peer, Map.of());

  private void answer(ObjectNode call) {
    Graph graph = function.graph(call.path("weights"), 0);
    peer.hear(
        JSON.valueToTree(
            Map.of("answer", call.path("call"), "value", BruteForce.optimalTour(graph).toArray())));
  }

  @Override
  protected ExactTspOracle create() {
    return new RemoteExactOracle(function);
  }

  @Override
  protected int largestSize() {
    return 7;
  }
}
