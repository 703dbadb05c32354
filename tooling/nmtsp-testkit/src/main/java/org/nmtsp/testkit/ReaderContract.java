package org.nmtsp.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Source;

/** A reader gets back what was written, leaves other formats alone, and refuses damage clearly. */
public abstract class ReaderContract {
  private static final int TRIALS = 40;

  protected ReaderContract() {}

  /** A new instance of the reader under test. */
  protected abstract InstanceReader create();

  /** A graph that {@link #draw} gave, in the reader's format. */
  protected abstract byte[] write(Graph graph) throws IOException;

  /** A graph to write. A format that cannot hold every matrix draws its own. */
  protected Graph draw(SplittableRandom random) {
    return TinyGraphs.arbitrary(random.nextInt(4, 12), random);
  }

  /** One reader reads every file, and each twice, so that it can keep no state unnoticed. */
  @Test
  public final void everyReadGivesTheWrittenWeights() throws IOException {
    InstanceReader reader = create();
    for (int seed = 0; seed < TRIALS; seed++) {
      Graph graph = draw(new SplittableRandom(seed));
      Source source = new Bytes(write(graph));
      assertTrue(reader.recognises(source), "it does not recognise " + source.head());
      for (int pass = 0; pass < 2; pass++) {
        assertEquals(
            weights(graph),
            weights(reader.read(source, Monitor.SILENT).graph()),
            "the weights read from " + source.head());
      }
    }
  }

  @Test
  public final void otherContentIsNotRecognised() {
    for (String other : List.of("", "Neither a matrix nor a list of points.\n", "\0\1\2\3")) {
      assertFalse(
          create().recognises(new Bytes(other.getBytes(UTF_8))), "it recognises '" + other + "'");
    }
  }

  @Test
  public final void aFileCutShortIsReadOrRefusedClearly() throws IOException {
    InstanceReader reader = create();
    byte[] whole = write(draw(new SplittableRandom(0)));
    for (int length = 0; length < whole.length; length++) {
      Source source = new Bytes(Arrays.copyOf(whole, length));
      try {
        if (reader.recognises(source)) {
          weights(reader.read(source, Monitor.SILENT).graph());
        }
      } catch (InputException e) {
        assertTrue(
            String.valueOf(e.getMessage()).contains(source.name()),
            "the error does not name the file: " + e.getMessage());
      } catch (RuntimeException e) {
        fail("it threw " + e + ", not an InputException, for " + source.head(), e);
      }
    }
  }

  private static List<BigDecimal> weights(Graph graph) {
    int n = graph.size();
    return IntStream.range(0, n * n)
        .mapToObj(i -> graph.toUnits(graph.weight(i / n, i % n)))
        .toList();
  }

  private static final class Bytes implements Source {
    private final byte[] content;

    Bytes(byte[] content) {
      this.content = content;
    }

    @Override
    public String name() {
      return "contract-input";
    }

    @Override
    public InputStream open() {
      return new ByteArrayInputStream(content);
    }

    @Override
    public String head() {
      return new String(content, 0, Math.min(content.length, 8192), UTF_8);
    }
  }
}
