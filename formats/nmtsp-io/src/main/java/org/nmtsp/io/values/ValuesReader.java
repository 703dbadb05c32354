package org.nmtsp.io.values;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Point;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.graph.Numbering;
import org.nmtsp.io.graph.Numbers;
import org.nmtsp.io.graph.PairTable;
import org.nmtsp.io.graph.Pairs;
import org.nmtsp.io.graph.Square;
import org.nmtsp.io.npy.NpyReader;
import org.nmtsp.io.points.PointList;

/** Reads a {@link Header}, and the numbers of the kind that it states. */
@Id(
    value = "values",
    description = "Numbers and labels of a stated kind, as clients of serve write")
public final class ValuesReader implements InstanceReader {
  /** Called by the wiring. */
  public ValuesReader() {}

  @Override
  public boolean recognises(Source source) {
    try (InputStream in = source.open()) {
      return new String(in.readNBytes(Header.MAGIC.length()), ISO_8859_1).equals(Header.MAGIC);
    } catch (IOException e) {
      throw Sources.unreadable(source.name(), e);
    }
  }

  @Override
  public Instance read(Source source, Monitor monitor) throws IOException {
    try (InputStream in = new BufferedInputStream(source.open())) {
      Body body = new Body(source, Header.read(source.name(), in), in);
      return body.labelled(
          switch (body.header.kind()) {
            case MATRIX -> Instance.of(Sources.stem(source), body.matrix(monitor));
            case EDGES -> body.located(Instance.of(Sources.stem(source), body.edges(monitor)));
            case POINTS -> body.points();
            case RECORDS -> new Frame(source, body.header).read(monitor);
          });
    }
  }

  /** What follows the header. Its faults are worded by the places' labels. */
  private record Body(Source source, Header header, InputStream in) {
    private int size() {
      return header.labels().size();
    }

    Instance labelled(Instance instance) {
      require(size() == 0 || size() == instance.graph().size(), "a label for each place");
      return size() == 0 ? instance : instance.withLabels(header.labels());
    }

    Instance located(Instance instance) {
      List<List<Double>> positions = header.positions();
      require(
          positions.isEmpty()
              || (positions.size() == size()
                  && positions.stream()
                      .allMatch(at -> at.size() == 2 && at.stream().allMatch(Doubles::isFinite))),
          "an x and a y for each label, or for none");
      return instance.withPoints(
          Lists.transform(positions, at -> new Point(at.get(0), at.get(1))),
          header.crs().filter(PointList::isInDegrees).isPresent());
    }

    Graph matrix(Monitor monitor) throws IOException {
      if (header.npy()) {
        return NpyReader.square(source, in, size(), this::between).build(monitor);
      }
      Square square = new Square(source, size());
      forEachPlace(
          (cells, u) -> {
            require(cells.size() == size(), "a weight for each label in every row");
            for (int v = 0; v < size(); v++) {
              square.set(u, v, cells.get(v), between(u, v));
            }
          });
      return square.build(monitor);
    }

    Graph edges(Monitor monitor) throws IOException {
      Pairs pairs = new Pairs(source, Numbering.NONE);
      Pairs.Way way =
          header
              .directed()
              .map(oneWay -> oneWay ? Pairs.Way.ONE_WAY : Pairs.Way.TWO_WAY)
              .orElse(Pairs.Way.UNSTATED);
      forEachLine(
          (cells, line) -> {
            require(cells.size() == 3, "two vertices and a weight for each edge");
            int u = Numbers.vertex(cells.get(0), 0, size(), this::fault);
            int v = Numbers.vertex(cells.get(1), 0, size(), this::fault);
            if (u != v) {
              Numbers.weight(cells.get(2), between(u, v))
                  .ifPresent(weight -> pairs.add(u, v, way, weight, line));
            }
          });
      PairTable table = new PairTable(pairs, header.labels());
      if (header.directed().isEmpty()) {
        monitor.note(source.name() + ": read as " + table.summary());
      }
      return table.build(monitor);
    }

    Instance points() throws IOException {
      PointRows positions = new PointRows(source, size());
      forEachPlace((cells, v) -> positions.add(header.labels().get(v), cells));
      return positions.build();
    }

    private void forEachPlace(ObjIntConsumer<List<String>> visitor) throws IOException {
      int lines =
          forEachLine(
              (cells, v) -> {
                require(v < size(), "a label for each line");
                visitor.accept(cells, v);
              });
      require(lines == size() && lines > 0, "a line for each label");
    }

    private int forEachLine(ObjIntConsumer<List<String>> visitor) throws IOException {
      BufferedReader lines = new BufferedReader(new InputStreamReader(in, ISO_8859_1));
      int count = 0;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        visitor.accept(Splitter.on(' ').splitToList(line), count++);
      }
      return count;
    }

    private Numbers.Position between(int u, int v) {
      return cause ->
          fault(
              "from %s to %s: %s"
                  .formatted(
                      Findings.quote(header.labels().get(u)),
                      Findings.quote(header.labels().get(v)),
                      cause));
    }

    private void require(boolean holds, String need) {
      if (!holds) {
        throw fault("these values need " + need);
      }
    }

    private InputException fault(String cause) {
      return new InputException(source.name() + ": " + cause);
    }
  }
}
