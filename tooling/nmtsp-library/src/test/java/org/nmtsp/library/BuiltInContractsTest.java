package org.nmtsp.library;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.api.spi.PrizeOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.tsplib.TsplibWriter;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.fixtures.Tries;
import org.nmtsp.testkit.AlgorithmContract;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.DirectedOracleContract;
import org.nmtsp.testkit.ExactOracleContract;
import org.nmtsp.testkit.GeneratorContract;
import org.nmtsp.testkit.ImproverContract;
import org.nmtsp.testkit.MatcherContract;
import org.nmtsp.testkit.MetricOracleContract;
import org.nmtsp.testkit.ParameterContract;
import org.nmtsp.testkit.PathCoverContract;
import org.nmtsp.testkit.PrizeOracleContract;
import org.nmtsp.testkit.ReaderContract;

/** Holds every built-in extension to the contract that a plugin's author gets. */
class BuiltInContractsTest {
  private static final Catalog CATALOG = Nmtsp.create().catalog();
  private static final Map<String, ToIntFunction<Graph>> TRUE_VALUES =
      Map.of(
          "triangles", graph -> BruteForce.violatingTriangles(graph).size(),
          "p", graph -> BruteForce.badVertices(graph).length,
          "q", graph -> BruteForce.minimumViolatingSet(graph).length);

  @TestFactory
  Stream<DynamicTest> everyBuiltInKeepsItsContract() {
    return CATALOG.all().stream()
        .filter(BuiltInContractsTest::runsAsShipped)
        .flatMap(
            entry ->
                contract(entry).stream()
                    .flatMap(
                        contract ->
                            AnnotationSupport.findAnnotatedMethods(
                                    contract.getClass(),
                                    Test.class,
                                    HierarchyTraversalMode.TOP_DOWN)
                                .stream()
                                .map(
                                    test ->
                                        DynamicTest.dynamicTest(
                                            entry + ": " + test.getName(),
                                            () ->
                                                assertThatCode(
                                                        () ->
                                                            ReflectionSupport.invokeMethod(
                                                                test, contract))
                                                    .as("%s", entry)
                                                    .doesNotThrowAnyException()))));
  }

  /** An oracle that runs the user's own command has nothing to run here. */
  private static boolean runsAsShipped(Catalog.Entry entry) {
    return entry.options().stream().noneMatch(option -> option.key().equals("command"));
  }

  private static <T extends Extension> T make(Class<T> spi, String id) {
    return new Wiring(CATALOG, Settings.defaults()).named(spi, id);
  }

  private static Optional<Object> contract(Catalog.Entry entry) {
    String id = entry.id();
    return Optional.ofNullable(
        switch (entry.kind()) {
          case ALGORITHM ->
              new AlgorithmContract() {
                @Override
                protected int trials() {
                  return Tries.of(super.trials());
                }

                @Override
                protected TspAlgorithm create() {
                  return make(TspAlgorithm.class, id);
                }
              };
          case METRIC_ORACLE ->
              new MetricOracleContract() {
                @Override
                protected int trials() {
                  return Tries.of(super.trials());
                }

                @Override
                protected MetricTspOracle create() {
                  return make(MetricTspOracle.class, id);
                }
              };
          case MATCHER ->
              new MatcherContract() {
                @Override
                protected int trials() {
                  return Tries.of(super.trials());
                }

                @Override
                protected MatchingOracle create() {
                  return make(MatchingOracle.class, id);
                }
              };
          case EXACT_ORACLE ->
              new ExactOracleContract() {
                @Override
                protected int trials() {
                  return Tries.of(super.trials());
                }

                @Override
                protected ExactTspOracle create() {
                  return make(ExactTspOracle.class, id);
                }
              };
          case PATH_COVER ->
              new PathCoverContract() {
                @Override
                protected int trials() {
                  return Tries.of(super.trials());
                }

                @Override
                protected PathCoverOracle create() {
                  return make(PathCoverOracle.class, id);
                }
              };
          case DIRECTED_ORACLE -> directed(id);
          case PRIZE_ORACLE -> prizes(id);
          case IMPROVER -> improver(id);
          case PARAMETER -> parameter(id);
          case GENERATOR -> generator(id);
          case READER -> reader(id);
          // A kind that neither takes nor gives a graph has no contract.
          default -> null;
        });
  }

  private static ImproverContract improver(String id) {
    return new ImproverContract() {
      @Override
      protected int trials() {
        return Tries.of(super.trials());
      }

      @Override
      protected TourImprover create() {
        return make(TourImprover.class, id);
      }
    };
  }

  private static DirectedOracleContract directed(String id) {
    return new DirectedOracleContract() {
      @Override
      protected int trials() {
        return Tries.of(super.trials());
      }

      @Override
      protected DirectedTspOracle create() {
        return make(DirectedTspOracle.class, id);
      }
    };
  }

  private static PrizeOracleContract prizes(String id) {
    return new PrizeOracleContract() {
      @Override
      protected int trials() {
        return Tries.of(super.trials());
      }

      @Override
      protected int largestSize() {
        return 12;
      }

      @Override
      protected PrizeOracle create() {
        return make(PrizeOracle.class, id);
      }
    };
  }

  private static GeneratorContract generator(String id) {
    return new GeneratorContract() {
      @Override
      protected int trials() {
        return Tries.of(super.trials());
      }

      @Override
      protected InstanceGenerator create() {
        return make(InstanceGenerator.class, id);
      }

      @Override
      protected Optional<Parameter> parameter() {
        return create()
            .parameter()
            .filter("stretch"::equals)
            .map(real -> make(Parameter.class, real));
      }
    };
  }

  private static ParameterContract parameter(String id) {
    return new ParameterContract() {
      @Override
      protected int trials() {
        return Tries.of(super.trials());
      }

      @Override
      protected Parameter create() {
        return make(Parameter.class, id);
      }

      @Override
      protected Optional<BigDecimal> trueValue(Graph graph) {
        return Optional.ofNullable(TRUE_VALUES.get(id))
            .map(value -> BigDecimal.valueOf(value.applyAsInt(graph)));
      }
    };
  }

  private static List<String> rows(Graph graph) {
    return IntStream.range(0, graph.size())
        .mapToObj(
            u ->
                IntStream.range(0, graph.size())
                    .mapToObj(v -> graph.toUnits(graph.weight(u, v)).toPlainString())
                    .collect(Collectors.joining(",")))
        .toList();
  }

  private static ReaderContract reader(String id) {
    return new ReaderContract() {

      @Override
      protected InstanceReader create() {
        return make(InstanceReader.class, id);
      }

      @Override
      protected byte[] write(Graph graph) throws IOException {
        StringWriter out = new StringWriter();
        switch (id) {
          case "table" -> out.write(String.join("\n", rows(graph)));
          case "json" -> out.write("[[" + String.join("],[", rows(graph)) + "]]");
          case "tsplib" -> TsplibWriter.write(out, Instance.of("tiny", graph), "");
          case "dimacs" -> out.write(FormatWriters.dimacs(graph));
          case "matrix-market" -> out.write(FormatWriters.matrixMarket(graph));
          case "xml" -> out.write(FormatWriters.graphMl(graph));
          case "values" -> {
            return "\u0093NMTSP {\"kind\": \"matrix\", \"labels\": %s}\n%s"
                .formatted(
                    Collections.nCopies(graph.size(), "\"place\""),
                    String.join("\n", rows(graph)).replace(',', ' '))
                .getBytes(ISO_8859_1);
          }
          case "npy" -> {
            return FormatWriters.npy(graph);
          }
          default ->
              throw new AssertionError("this test needs a writer for the reader '" + id + "'");
        }
        return out.toString().getBytes(UTF_8);
      }
    };
  }
}
