package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.cli.option.ResultFile;
import org.nmtsp.cli.page.AnalysisPage;
import org.nmtsp.cli.page.ResultPage;
import org.nmtsp.cli.picture.Drawing;
import org.nmtsp.cli.text.ResultText;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.render.Chromium;

class PagesTest {
  private static final String HOSTILE = "=1+1<script>alert(1)</script>\u001B[31m";

  @TempDir Path dir;

  private static Instance labelled(Family family) {
    return Instance.of(HOSTILE, family.generate(14, 5, 2).graph())
        .withLabels(IntStream.range(0, 14).mapToObj(v -> HOSTILE + v).toList());
  }

  private String dom(String page) throws IOException, InterruptedException {
    return Chromium.dom(Files.writeString(dir.resolve("page.html"), page), dir);
  }

  @ParameterizedTest
  @CsvSource({
    "alg1, CAMPUS, bad tour",
    "alg2, CAMPUS, matching",
    "alg4, EXPRESS, limbs",
    "t-tour, EXPRESS, trees"
  })
  void solvePageShowsEachStepAndNoMarkupOfALabel(String id, Family family, String step)
      throws IOException, InterruptedException {
    Instance instance = labelled(family);
    Result result =
        Nmtsp.create().solve(instance, Settings.defaults().withAlgorithm(id), Context.create());
    assertThat(dom(ResultPage.of(instance, result)))
        .contains(". " + step + ":", ". shortcuts:", "&lt;script&gt;", Drawing.BAD)
        .doesNotContain("<script", "NaN", "\u001B");
    assertThat(ResultText.of(instance, result)).contains("alert(1)").doesNotContain("\u001B");
    new ResultFile(dir.resolve("legs.csv")).write(instance, Map.of(), result);
    assertThat(Files.readAllLines(dir.resolve("legs.csv")))
        .hasSize(15)
        .noneMatch(line -> line.matches(".*,\"?=.*"));
  }

  @Test
  void analysisPageShowsViolationsAndTolerances() throws IOException, InterruptedException {
    Instance instance = labelled(Family.EXPRESS);
    assertThat(
            dom(
                AnalysisPage.of(
                    instance,
                    Nmtsp.create().analyze(instance, Settings.defaults(), Context.create()))))
        .contains("green detour", "Against the tolerance", "q, at most")
        .doesNotContain("<script", "NaN");
  }

  @Test
  void embeddingRecoversThePlaneAndSurvivesDegenerateTables() {
    Graph graph = Family.EUCLIDEAN.generate(40, 0, 1).graph();
    List<double[]> drawn =
        Pattern.compile("cx=\"(.*?)\" cy=\"(.*?)\"")
            .matcher(
                new Drawing(Instance.of("", graph), ImmutableIntArray.of())
                    .svg("", List.of(), false))
            .results()
            .map(
                match ->
                    new double[] {
                      Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2))
                    })
            .toList();
    ToDoubleBiFunction<Integer, Integer> length =
        (u, v) -> Math.hypot(drawn.get(u)[0] - drawn.get(v)[0], drawn.get(u)[1] - drawn.get(v)[1]);
    double scale = graph.weight(0, 1) / length.applyAsDouble(0, 1);
    Graphs.forEachPair(
        40,
        (u, v) ->
            assertThat(scale * length.applyAsDouble(u, v))
                .isCloseTo(graph.weight(u, v), within(100.0)));
    for (int n = 1; n < 4; n++) {
      assertThat(
              new Drawing(Instance.of("", Graphs.of(new int[n][n])), ImmutableIntArray.of())
                  .svg("", List.of(), true))
          .contains("<circle")
          .doesNotContain("NaN");
    }
  }
}
