package org.nmtsp.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Point;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Sources;

class JsonReaderTest {
  private static final Nmtsp NMTSP = Nmtsp.create();
  private final List<String> notes = new ArrayList<>();

  /** Single quotes stand for double ones. */
  private Instance read(String json, String... weight) {
    Source source = Sources.of("t.json", json.replace('\'', '"').getBytes(UTF_8));
    return NMTSP.read(
        Sources.withHints(source, weight.length == 0 ? Map.of() : Map.of("weight", weight[0])),
        new Monitor() {
          @Override
          public void note(String message) {
            notes.add(message);
          }
        });
  }

  private static BigDecimal weight(Instance instance, int u, int v) {
    return instance.graph().toUnits(instance.graph().weight(u, v));
  }

  @Property(tries = 200, seed = "6")
  void whatJacksonWritesIsReadBackExactly(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(8);
    BigDecimal[][] matrix = new BigDecimal[n][n];
    for (BigDecimal[] row : matrix) {
      Arrays.setAll(
          row,
          v ->
              random.nextInt(9) == 0
                  ? null
                  : BigDecimal.valueOf(random.nextInt(100_000), random.nextInt(10) - 2));
    }
    List<String> labels =
        IntStream.range(0, n).mapToObj(v -> "\"Київ\\\n" + random.nextInt()).toList();
    Object document =
        switch (random.nextInt(4)) {
          case 0 -> ImmutableMap.of("labels", labels, "km", matrix);
          case 1 -> ImmutableMap.of("data", ImmutableMap.of("km", matrix), "Names", labels);
          case 2 ->
              ImmutableMap.of(
                  "km",
                  matrix,
                  "vehicles",
                  List.of(),
                  "jobs",
                  IntStream.range(0, n)
                      .mapToObj(
                          v ->
                              ImmutableMap.of(
                                  "location_index",
                                  n - 1 - v,
                                  "description",
                                  labels.get(n - 1 - v),
                                  "time_windows",
                                  new int[2][2]))
                      .toList());
          default ->
              ImmutableMap.of(
                  "code",
                  "Ok",
                  "durations",
                  matrix,
                  "sources",
                  labels.stream().map(label -> Map.of("name", label)).toList());
        };
    ObjectMapper mapper = new ObjectMapper();
    String json =
        (random.nextBoolean() ? mapper.writer() : mapper.writerWithDefaultPrettyPrinter())
            .writeValueAsString(document);
    Instance instance =
        NMTSP.read(
            Sources.of(
                "t",
                json.getBytes(
                    Charset.forName(
                        List.of("UTF-8", "UTF-16", "X-UTF-32LE-BOM").get(random.nextInt(3))))),
            Monitor.SILENT);
    assertThat(instance.labels()).isEqualTo(labels);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (u != v) {
          assertThat(instance.graph().isMissing(u, v)).isEqualTo(matrix[u][v] == null);
          if (matrix[u][v] != null) {
            assertThat(weight(instance, u, v)).isEqualByComparingTo(matrix[u][v]);
          }
        }
      }
    }
  }

  @Test
  void aBareMatrixMayQuoteItsNumbersAndHaveAnyDiagonal() {
    Instance instance = read("// km\n [[Infinity, '0.1', -0.0], [1e2, null, 3], [4, 5, -1],]");
    assertThat(List.of(weight(instance, 0, 1), weight(instance, 0, 2), weight(instance, 1, 0)))
        .map(BigDecimal::doubleValue)
        .containsExactly(0.1, 0.0, 100.0);

    assertThat(notes).containsExactly("t.json: read as JSON, 3 places from the matrix");
  }

  @Test
  void anOsrmReplyGivesNamesAndPositions() {
    String waypoints =
        "[{'name': 'High St', 'location': [13.4, 52.5]}, {'name': '', 'location': [13.5, 52.6]}]";
    Instance instance =
        read(
            "{'code': 'Ok', 'durations': [[0, 1], [2, 0]], 'distances': [[0, 30], [40, 0]],"
                + " 'fallback_speed_cells': [[0, 1], [1, 0]], 'sources': "
                + waypoints
                + ", 'destinations': "
                + waypoints
                + "}",
            "distance");
    assertThat(weight(instance, 1, 0)).isEqualByComparingTo("40");
    assertThat(instance.labels()).containsExactly("High St", "2");
    assertThat(instance.points()).containsExactly(new Point(13.4, 52.5), new Point(13.5, 52.6));
  }

  @Test
  void aVroomMatrixIsChosenByProfileAndKind() {
    String json =
        "{'vehicles': [{'start_index': 1, 'start': [5, 6]}], 'shipments': [{'pickup':"
            + " {'location_index': 0, 'location': [1, 2], 'description': 'Shop'}}], 'matrices':"
            + " {'car': {'durations': [[0, 1], [1, 0]], 'costs': [[0, 2], [2, 0]]}, 'cargo':"
            + " {'durations': [[0, 3], [3, 0]]}}}";
    assertThat(
            Stream.of("car.durations", "COSTS", "cargo")
                .map(name -> weight(read(json, name), 0, 1).intValueExact()))
        .containsExactly(1, 2, 3);
    assertThat(read(json, "costs").points()).containsExactly(new Point(1, 2), new Point(5, 6));
    assertThat(notes).allMatch(note -> note.contains("vehicles and constraints are ignored"));
    assertThatThrownBy(() -> read(json, "car"))
        .hasMessageEndingWith("--weight matrices.car.durations or matrices.car.costs");
    assertThatThrownBy(() -> read(json, "bike"))
        .hasMessageContainingAll("'bike'", "matrices.cargo.durations");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [[0,1],~[-1,0]] | t.json:2: '-1' in row 2, column 1 of the matrix is negative
          {'a':~[[0,NaN],[1,0]]} | t.json:2: 'NaN' in row 1, column 2 of the matrix 'a' is not a number
          [[0,1e999999999],[1,0]] | row 1, column 2 of the matrix is out of range
          [[0,[1]],[1,0]] | row 1, column 2 of the matrix is not a number
          [['',1,2],[1,0,5],[2,5,0]] | row 1, column 1 of the matrix is not a number
          [[0,1,2],~[1,0],~[2,1,0]] | t.json:2: row 2 of the matrix has 2 columns, but there are 3 rows
          [[0,1],[1,0,3],[2,1,0]] | row 1 of the matrix has 2 columns
          [[0,1],7] | row 2 of the matrix has 0 columns
          [[0,1],[1,0]][[0]] | more follows
          [[0,1],[1, | not valid JSON
          [0,1,1,0] | no matrix
          {'a':[[0]],'a':[[0]]} | Duplicate
          {'a':[[0,1],[1]],'b':[[0,1],[1,0]]} | --weight a or b
          {'labels':['x'],'m':[[0,1],[1,0]]} | 'labels' has 1 entries
          {'index':['x','y'],'columns':['y','x'],'data':[[1,0],[0,1]]} | different orders
          {'code':'TooBig','message':'Too many'} | the error TooBig: Too many
          {'code':'Ok','durations':[[0,1,2]]} | 1 rows and 3 columns; ask for a table
          {'durations':[[4]],'sources':[{'location':[1,2]}],'destinations':[{'location':[1,3]}]} | different places
          {'vehicles':[],'jobs':[{'location':[1,2]}]} | no 'matrices'
          {'vehicles':[],'jobs':[{'location_index':1}],'matrix':[[0]]} | location_index '1' is no row
          """)
  void aFaultIsNamed(String json, String message) {
    assertThatThrownBy(() -> read(json.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatIsTooDeepOrTooLongIsPastALimit() {
    for (String json :
        List.of(
            "[".repeat(100_000),
            "{'a':".repeat(65),
            "[[" + "1".repeat(1001) + "]]",
            "{'a':'" + "x".repeat(1_100_000) + "'}",
            "[[" + "0,".repeat(20_001),
            "[" + "[],".repeat(20_001),
            "{'a':[" + "0,".repeat(2_000_000))) {
      assertThatThrownBy(() -> read(json))
          .isInstanceOf(LimitException.class)
          .hasMessageContaining("limit")
          .hasMessageNotContaining("`");
    }
  }
}
