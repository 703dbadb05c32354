package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmtsp.fixtures.KnownAnswers;

@EnabledIf("org.nmtsp.fixtures.KnownAnswers#present")
class PublishedOptimaTest {
  static Stream<KnownAnswers> directed() throws IOException {
    return KnownAnswers.in("tsplib").filter(row -> row.toString().endsWith(".atsp"));
  }

  @ParameterizedTest
  @MethodSource("directed")
  void directedInstancesReachTheirOptima(KnownAnswers row) {
    assertThat(row.number("optimum"))
        .contains(Cli.run("solve", row.file(), "--json").json().get("weight").decimalValue());
  }
}
