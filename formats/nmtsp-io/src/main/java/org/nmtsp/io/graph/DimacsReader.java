package org.nmtsp.io.graph;

import java.io.IOException;
import java.util.regex.Pattern;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Source;

/** Reads the graphs of the DIMACS challenges, and their PACE variant. */
@Id(value = "dimacs", description = "DIMACS graphs: 'p sp' with arcs, or 'p edge' with edges")
public final class DimacsReader implements InstanceReader {
  /** Other problems are recognised too, so that they are refused by name. */
  private static final Pattern START =
      Pattern.compile(
          "(?i)(?:\\s*+[c#%].*+)*+\\s*+p\\h++"
              + "(?:(?:sp|edges?|col|tw|td|ds|cep|max|min|asn|w?cnf)\\h++\\d++\\h++\\d|aux\\h++sp\\h)");

  /** Edges whose problem line has been cut off, so that the refusal can name that line. */
  private static final Pattern HEADLESS =
      Pattern.compile("(?:\\s*+c\\h.*+)*+(?:\\s*+e\\h++\\d++\\h++\\d++\\h*+\\R){10}");

  /** Called by the wiring. */
  public DimacsReader() {}

  @Override
  public boolean recognises(Source source) {
    return START.matcher(source.head()).lookingAt() || HEADLESS.matcher(source.head()).lookingAt();
  }

  @Override
  public Instance read(Source source, Monitor monitor) throws IOException {
    return new Dimacs(source).read(monitor);
  }
}
