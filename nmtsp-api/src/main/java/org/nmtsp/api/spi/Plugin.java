package org.nmtsp.api.spi;

import java.util.List;

/**
 * A set of extensions, found by {@link java.util.ServiceLoader}. The service is this list and not
 * each extension, because a service loader cannot call a constructor that has parameters.
 */
public interface Plugin {
  List<Class<? extends Extension>> extensions();

  /** Its extensions that are not classes. */
  default List<Definition> definitions() {
    return List.of();
  }
}
