package org.nmtsp.api.spi;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** The bytes of an input, already unzipped. They can be read any number of times. */
public interface Source {
  /** The name to use in messages. */
  String name();

  InputStream open() throws IOException;

  /** The first few kilobytes as text, for recognising the format. */
  String head();

  /** What the user said about how to read it, by flag name without the dashes, such as "weight". */
  default Map<String, String> hints() {
    return Map.of();
  }
}
