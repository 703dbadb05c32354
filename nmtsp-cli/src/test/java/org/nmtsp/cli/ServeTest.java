package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.api.Budget;
import org.nmtsp.cli.text.Terminal;

/** The protocol as a client in any language meets it. Python's own tests cover its package. */
class ServeTest {
  private static final String SQUARE = "\"input\": [[0,1,9,4],[1,0,1,7],[9,1,0,2],[4,7,2,0]]";

  @TempDir Path folder;

  /** The last line of each request, after all have been sent and the input has closed. */
  private List<JsonNode> answers(String... lines) throws Exception {
    Path scratch = Files.createDirectory(folder.resolve("scratch"));
    Process server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--scratch",
                scratch.toString())
            .redirectInput(Files.write(folder.resolve("requests"), List.of(lines)).toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<JsonNode> all =
        new ObjectMapper()
            .readerFor(JsonNode.class)
            .<JsonNode>readValues(server.getInputStream())
            .readAll();
    assertThat(server.waitFor()).isZero();
    assertThat(scratch).doesNotExist();
    assertThat(all).allMatch(line -> line.get("version").intValue() == 1);
    return all.stream().filter(line -> line.has("code")).toList();
  }

  @Test
  void itOutlivesBadRequests() throws Exception {
    List<JsonNode> last =
        answers(
            "{",
            "[1]",
            "{\"version\": 2, \"id\": 1}",
            "{\"version\": 1}",
            "{\"version\": 1, \"id\": 1e99999}",
            "{\"version\": 1, \"id\": 2, \"argument\": []}",
            "{\"version\": 1, \"id\": 3, \"arguments\": [\"serve\"]}",
            "{\"version\": 1, \"id\": 4, \"arguments\": [\"solve\", \"/dev/stdin\"]}",
            "{\"version\": 1, \"id\": 5, \"arguments\": [\"--version\"]}");
    assertThat(last).hasSize(9);
    List<String> causes =
        List.of("not JSON", "version", "version", "id", "id", "'argument'", "command", "streams");
    for (int i = 0; i < causes.size(); i++) {
      assertThat(last.get(i).get("error").asText()).contains(causes.get(i));
    }
    assertThat(last.get(8).get("output").asText()).startsWith("nmtsp ");
  }

  @Test
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aLineThatCannotBeReadFailsItsOwnRequestAlone() throws IOException {
    String solve = "{\"version\": 1, \"id\": 1, \"arguments\": [\"solve\", \"-\"], \"input\": ";
    try (Client client = new Client(folder, "32m")) {
      for (String number :
          List.of("1e99999999999", "1e-99999999999", "1e999999999", "100e2147483647")) {
        assertFails(client.exchange(solve + "[[" + number + "]]}"), 2, "exponent");
      }
      assertFails(
          client.exchange("{\"input\": {\"a\": {\"b\": 1, \"b\": 2}}, \"id\": 1}"),
          2,
          "Duplicate field 'b'");
      // The first does not fit as text, and the second does not fit once it is parsed.
      assertFails(client.exchange(solve + " ".repeat(40_000_000) + "[]}"), 3, "heap");
      assertFails(client.exchange(solve + "[" + "{},".repeat(1_000_000) + "{}]}"), 3, "heap");

      client.exchange(
          "{\"version\": 1, \"id\": 1, \"arguments\": [\"generate\", \"mine\", \"--n=3\"],"
              + " \"extensions\": [{\"kind\": \"generator\", \"id\": \"mine\", \"description\":"
              + " \"Mine\"}]}");
      assertThat(
              client.exchange(
                  "{\"version\": 1, \"id\": 1, \"answer\": 1, \"value\": 1e99999999999}"))
          .allMatch(line -> line.get("id").isNull());
      assertFails(client.nextTurn(), 2, "'mine' failed: the line has a number");

      assertThat(Iterables.getLast(client.exchange(solve + "[[0,2],[2,0]]}")).get("code"))
          .hasToString("0");
    }
  }

  private static void assertFails(List<JsonNode> turn, int code, String cause) {
    JsonNode last = Iterables.getLast(turn);
    assertThat(last.get("error").asText()).contains(cause);
    assertThat(last.get("code").intValue()).isEqualTo(code);
    assertThat(last.get("id")).hasToString("1");
  }

  @Test
  void aCancelledRequestGivesItsBestTour() throws Exception {
    JsonNode last =
        answers(
                "{\"version\": 1, \"id\": \"a\", \"arguments\": [\"solve\", \"-\", \"--json\","
                    + " \"--start=d\"], \"labels\": [\"a\", \"b\", \"c\", \"d\"], "
                    + SQUARE
                    + "}",
                "{\"version\": 1, \"id\": \"a\", \"cancel\": true}")
            .get(0);
    assertThat(last.get("cancelled").asBoolean()).isTrue();
    assertThat(new ObjectMapper().readTree(last.get("output").asText()).get("tourLabels"))
        .hasSize(4)
        .first()
        .hasToString("\"d\"");
  }

  @Test
  void aScratchFolderWithFilesIsRefused() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept"), "mine");
    Cli.run("serve", "--scratch", folder).assertFails(2, "empty directory");
    assertThat(kept).hasContent("mine");
  }

  @Test
  void ctrlCBetweenTwoFilesEndsTheNextOneToo() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Terminal terminal = new Terminal(nowhere, nowhere, false);
    terminal.watch(Budget.unlimited());
    terminal.interrupt();
    Budget next = Budget.unlimited();
    assertThat(next.runHasEnded()).isFalse();
    terminal.watch(next);
    assertThat(next.runHasEnded()).isTrue();
  }

  @Test
  void solveGoesOnAfterABadFile() throws IOException {
    Path good = Files.writeString(folder.resolve("good.csv"), "0,1,2\n1,0,4\n2,4,0\n");
    Cli run = Cli.run("solve", good, folder.resolve("none.csv"), Cli.EXAMPLE, "--json");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("none.csv: no such file");
    assertThat(run.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("good.csv\"", "\"weight\":7,"),
            line -> assertThat(line).contains("\"n\":40,"));
    Cli.run("solve", good, good, "-o", folder.resolve("r.json")).assertFails(2, "for one file");
  }
}
