package org.nmtsp.cli.serve;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Streams;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntBiFunction;
import org.nmtsp.api.InputException;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.JsonInput;

/** Reads the lines of a client, and runs each request on a thread of its own. */
final class Server {
  private static final int VERSION = 1;

  /** After the input's end, requests get this long to finish, and then as long again to stop. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final int PROBE_MILLIS = 50;

  /** Of a line that does not fit the heap, this many characters are searched for its id. */
  private static final int HEAD = 1000;

  private static final String TOO_LARGE =
      " does not fit the heap; use a file, or allow more with JAVA_OPTS=-Xmx";

  private static final String OUT_OF_RANGE = "the line has a number whose exponent is out of range";

  private static final ImmutableSet<String> KEYS =
      ImmutableSet.of(
          "version", "id", "arguments", "input", "labels", "describe", "best", "extensions");

  private final ObjectMapper json =
      JsonMapper.builder()
          .enable(
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
              DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();
  private final PrintWriter out;
  private final ToIntBiFunction<Terminal, String[]> commands;
  private final Map<JsonNode, Request> running = new ConcurrentHashMap<>();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(new ThreadFactoryBuilder().setDaemon(true).build());

  Server(PrintWriter out, ToIntBiFunction<Terminal, String[]> commands) {
    this.out = out;
    this.commands = commands;
  }

  void serve(BufferedReader in) throws IOException, InterruptedException {
    send(NullNode.instance, json.createObjectNode().put("nmtsp", Nmtsp.version()));
    while (takeLine(in)) {}
    threads.shutdown();
    running.values().forEach(request -> request.peer.close("the client has gone"));
    await();
    running.values().forEach(Request::cancel);
    await();
  }

  /** A client that has died is found out by a blank, which JSON allows before any line. */
  private void await() throws InterruptedException {
    for (long left = PATIENCE.toMillis();
        left > 0 && !threads.awaitTermination(PROBE_MILLIS, TimeUnit.MILLISECONDS);
        left -= PROBE_MILLIS) {
      synchronized (this) {
        out.print(' ');
        if (out.checkError()) {
          return;
        }
      }
    }
  }

  /**
   * Reads a line to its end, even if it does not fit the heap, and says whether more may follow.
   */
  private boolean takeLine(BufferedReader in) throws IOException {
    StringBuilder text = new StringBuilder();
    int next = in.read();
    try {
      for (; !endsLine(next); next = in.read()) {
        text.append((char) next);
      }
      take(text.toString());
    } catch (OutOfMemoryError e) {
      text.setLength(Math.min(text.length(), HEAD));
      text.trimToSize();
      while (!endsLine(next)) {
        next = in.read();
      }
      refuse(idOf(text.toString()), 3, "the line" + TOO_LARGE);
    }
    return next >= 0;
  }

  private static boolean endsLine(int character) {
    return character < 0 || character == '\n' || character == '\r';
  }

  /** The id is sought apart from the rest, so that a client hears which of its lines was bad. */
  private JsonNode idOf(String text) {
    try (JsonParser keys = json.createParser(text)) {
      keys.disable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION).nextToken();
      for (String key = keys.nextFieldName(); key != null; key = keys.nextFieldName()) {
        JsonToken value = keys.nextToken();
        if (key.equals("id") && value == JsonToken.VALUE_STRING) {
          return json.getNodeFactory().textNode(keys.getText());
        } else if (key.equals("id") && value == JsonToken.VALUE_NUMBER_INT) {
          return json.getNodeFactory().numberNode(keys.getBigIntegerValue());
        }
        keys.skipChildren();
      }
      return NullNode.instance;
    } catch (IOException e) {
      return NullNode.instance;
    }
  }

  private void take(String text) {
    if (text.isBlank()) {
      return;
    }
    JsonNode id = idOf(text);
    try {
      JsonNode line = json.readTree(text);
      require(
          line.path("version").isInt() && line.get("version").intValue() == VERSION,
          "a line needs \"version\": " + VERSION);
      require(!id.isNull(), "a line needs an \"id\", a whole number or a string");
      require(JsonInput.isInRange(line), OUT_OF_RANGE);
      // A request may end before a line for it arrives.
      Optional<Request> known = Optional.ofNullable(running.get(id));
      if (line.has("answer")) {
        known.ifPresent(request -> request.peer.hear(line));
      } else if (line.path("cancel").asBoolean()) {
        known.ifPresent(Request::cancel);
      } else if (known.isPresent()) {
        refuse(NullNode.instance, 2, "a request with the id " + id + " is still running");
      } else {
        start(id, line);
      }
    } catch (JsonProcessingException e) {
      refuse(id, 2, "the line is not JSON: " + e.getOriginalMessage());
    } catch (NumberFormatException | ArithmeticException e) {
      refuse(id, 2, OUT_OF_RANGE);
    } catch (InputException e) {
      refuse(id, 2, String.valueOf(e.getMessage()));
    }
  }

  private void start(JsonNode id, JsonNode line) {
    line.fieldNames()
        .forEachRemaining(
            key ->
                require(
                    KEYS.contains(key), "unknown key '" + key + "'; the valid ones are " + KEYS));
    List<String> arguments = strings(line, "arguments");
    require(
        !arguments.isEmpty() && !arguments.get(0).equals("serve"),
        "\"arguments\" must begin with a command, such as solve");
    require(
        arguments.stream()
            .noneMatch(
                word -> word.matches("(-[-\\w]*=?)?/(dev/std(in|out)|(dev|proc/self)/fd/[01])")),
        "the server's own streams are no files; give \"input\", and - as the file");
    Request request =
        new Request(line, strings(line, "labels"), new StringWriter(), event -> send(id, event));
    running.put(id, request);
    send(id, json.createObjectNode().put("started", true));
    threads.execute(
        () -> {
          try {
            ObjectNode last =
                request.run(
                    terminal -> commands.applyAsInt(terminal, arguments.toArray(String[]::new)));
            running.remove(id);
            send(id, last);
          } catch (OutOfMemoryError e) {
            running.remove(id, request);
            refuse(id, 3, "the output" + TOO_LARGE);
          }
        });
  }

  private static List<String> strings(JsonNode line, String key) {
    JsonNode list = line.path(key);
    require(
        list.isMissingNode()
            || (list.isArray() && Streams.stream(list).allMatch(JsonNode::isTextual)),
        "\"" + key + "\" must be a list of strings");
    return Streams.stream(list).map(JsonNode::asText).toList();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(otherwise);
    }
  }

  /** A running request keeps its id for its own last line, and stops waiting for an answer. */
  private void refuse(JsonNode id, int code, String cause) {
    Optional<Request> known = Optional.ofNullable(running.get(id));
    send(
        known.isPresent() ? NullNode.instance : id,
        json.createObjectNode()
            .put("code", code)
            .put("kind", code == 3 ? "limit" : "input")
            .put("error", cause));
    known.ifPresent(request -> request.peer.close(cause));
  }

  private synchronized void send(JsonNode id, ObjectNode fields) {
    ObjectNode line = json.createObjectNode().put("version", VERSION);
    line.set("id", id);
    line.setAll(fields);
    try {
      out.print(json.writeValueAsString(line) + "\n");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
    out.flush();
  }
}
