package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nmtsp.cli.ReleasedFilesTest.fields;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The requests of any release still get the replies that it gave. */
class ReleasedServeTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** These keep only their type: wording, times and the version may change. */
  private static final Set<String> FREE_VALUES =
      Set.of("nmtsp", "note", "error", "traceback", "output", "seconds");

  static Stream<Release> servers() throws IOException {
    return Release.all().stream().filter(release -> Files.exists(release.file("requests.jsonl")));
  }

  @ParameterizedTest
  @MethodSource("servers")
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void repliesKeepTheirFieldsAndValues(Release release) throws IOException {
    Iterator<String> recorded = release.lines("replies.jsonl").iterator();
    try (Client client = new Client(release.folder(), "1g")) {
      for (String request : release.lines("requests.jsonl")) {
        assertKeeps(request, nextTurn(recorded), client.exchange(request));
      }
    }
    assertThat(recorded).isExhausted();
  }

  private static List<JsonNode> nextTurn(Iterator<String> lines) throws IOException {
    List<JsonNode> turn = new ArrayList<>();
    do {
      turn.add(JSON.readTree(lines.next()));
    } while (!Client.endsTurn(turn.get(turn.size() - 1)));
    return turn;
  }

  private static void assertKeeps(String request, List<JsonNode> before, List<JsonNode> now)
      throws IOException {
    for (JsonNode reply : before) {
      // Whether progress is reported depends on the clock.
      if (!reply.has("task")) {
        assertThat(now).as("%s got %s", request, reply).anyMatch(line -> keeps(reply, line));
      }
    }
    String printed = before.get(before.size() - 1).path("output").asText();
    if (printed.startsWith("{")) {
      JsonNode released = JSON.readTree(printed);
      JsonNode output = JSON.readTree(now.get(now.size() - 1).path("output").asText());
      assertThat(fields(released)).as(request).isSubsetOf(fields(output));
      for (String key : List.of("n", "labels", "weight")) {
        assertThat(output.path(key)).as("%s of %s", key, request).isEqualTo(released.path(key));
      }
    }
  }

  private static boolean keeps(JsonNode released, JsonNode now) {
    return fields(now).containsAll(fields(released))
        && released
            .<ObjectNode>deepCopy()
            .remove(FREE_VALUES)
            .propertyStream()
            .allMatch(field -> field.getValue().equals(now.get(field.getKey())));
  }
}
