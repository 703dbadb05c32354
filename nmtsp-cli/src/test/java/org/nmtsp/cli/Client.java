package org.nmtsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Talks to a process of {@code nmtsp serve}, a line at a time. */
final class Client implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Process server;

  Client(Path directory, String heap) throws IOException {
    server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve")
            .directory(directory.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
  }

  /** Whether the server says no more on this request until it hears from the client. */
  static boolean endsTurn(JsonNode reply) {
    return reply.has("code") || reply.has("call");
  }

  /** The server's lines, up to the one that ends its turn. */
  List<JsonNode> exchange(String line) throws IOException {
    server.outputWriter(UTF_8).append(line).append('\n').flush();
    return nextTurn();
  }

  List<JsonNode> nextTurn() throws IOException {
    List<JsonNode> replies = new ArrayList<>();
    do {
      String reply = server.inputReader(UTF_8).readLine();
      assertThat(reply).as("the server lives").isNotNull();
      replies.add(JSON.readTree(reply));
    } while (!endsTurn(replies.get(replies.size() - 1)));
    return replies;
  }

  @Override
  public void close() {
    server.destroyForcibly().onExit().join();
  }
}
