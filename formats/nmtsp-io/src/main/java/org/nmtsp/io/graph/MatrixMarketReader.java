package org.nmtsp.io.graph;

import java.io.IOException;
import java.util.regex.Pattern;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;

/** Reads square matrices in the exchange format of NIST's Matrix Market. */
@Id(value = "matrix-market", description = "Matrix Market: a square matrix, sparse or dense")
public final class MatrixMarketReader implements InstanceReader {
  private static final Pattern START =
      Pattern.compile("(?im)^[\\h\"]*+%%?\\h?MatrixMarket\\h++(matrix|vector)\\b");

  /** Called by the wiring. */
  public MatrixMarketReader() {}

  @Override
  public boolean recognises(Source source) {
    return START.matcher(source.head()).find();
  }

  @Override
  public Instance read(Source source, Monitor monitor) throws IOException {
    return Instance.of(Sources.stem(source), new MatrixMarket(source).read(monitor));
  }
}
