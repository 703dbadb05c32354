package org.nmtsp.core.io.tsplib;

import java.io.IOException;
import java.util.regex.Pattern;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Leftovers;

/** Reads TSPLIB instances of every weight type and matrix layout. */
@Id(value = "tsplib", description = "TSPLIB: every weight type and matrix layout")
public final class TsplibReader implements InstanceReader {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?im)^\\h*(DIMENSION\\h*[:\\h]\\h*\\d+\\h*$|(EDGE_WEIGHT|EDGE_DATA|NODE_COORD)_(TYPE|FORMAT|SECTION)\\b)");

  /** Called by the wiring. */
  public TsplibReader() {}

  @Override
  public boolean recognises(Source source) {
    return KEYWORD.matcher(source.head()).find();
  }

  @Override
  public Instance read(Source source, Monitor monitor) throws IOException {
    try (Tokens tokens = new Tokens(source)) {
      Leftovers leftovers = new Leftovers(source);
      InstanceParser parser = new InstanceParser(source, tokens, leftovers, monitor);
      Instance instance = parser.parse();
      leftovers.noting(monitor).note(source.name() + ": read as TSPLIB, " + parser.summary());
      return instance;
    }
  }
}
