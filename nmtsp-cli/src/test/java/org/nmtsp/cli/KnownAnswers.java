package org.nmtsp.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row of an expected.tsv file. The data is not ours to distribute, so these tests run only where
 * it is: in the folder that the property nmtsp.data names, or in ../shared/data.
 */
record KnownAnswers(Path file, Map<String, String> cells) {
  static final Path DATA =
      Path.of(System.getProperty("nmtsp.data", Cli.ROOT.resolve("../shared/data").toString()));

  static boolean present() {
    return Files.isDirectory(DATA);
  }

  static Stream<KnownAnswers> in(String folder) throws IOException {
    List<String> lines = Files.readAllLines(DATA.resolve(folder).resolve("expected.tsv"));
    String[] names = lines.get(0).split("\t");
    return lines.stream()
        .skip(1)
        .map(
            line -> {
              String[] values = line.split("\t");
              return new KnownAnswers(
                  DATA.resolve(folder).resolve(values[0]),
                  IntStream.range(0, values.length)
                      .filter(i -> !values[i].isBlank())
                      .boxed()
                      .collect(Collectors.toMap(i -> names[i], i -> values[i])));
            });
  }

  Optional<BigDecimal> number(String column) {
    return Optional.ofNullable(cells.get(column)).map(BigDecimal::new);
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
