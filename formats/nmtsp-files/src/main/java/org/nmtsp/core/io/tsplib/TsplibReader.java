package org.nmtsp.core.io.tsplib;

import java.io.IOException;
import java.util.regex.Pattern;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Findings;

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
      Findings findings = new Findings(source);
      InstanceParser parser = new InstanceParser(source, tokens, findings, monitor);
      Instance instance = parser.parse();
      findings.readAs("TSPLIB, " + parser.summary());
      findings.report(monitor);
      return instance;
    }
  }
}
