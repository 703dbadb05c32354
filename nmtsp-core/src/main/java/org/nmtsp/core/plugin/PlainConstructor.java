package org.nmtsp.core.plugin;

import com.google.common.base.Throwables;
import jakarta.inject.Provider;
import java.lang.reflect.Constructor;
import java.util.Optional;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Guide;
import org.nmtsp.api.spi.TourImprover;

/**
 * Makes the built-ins that a default run needs, which so saves the time that Guice takes to start.
 */
final class PlainConstructor {
  private PlainConstructor() {}

  /** Empty unless the extension is built in, and asks for nothing or only for the guide. */
  static Optional<Extension> call(Catalog.Entry entry, Provider<Optional<TourImprover>> guide) {
    if (!entry.isBuiltIn()) {
      return Optional.empty();
    }
    Constructor<?> constructor = entry.type().getDeclaredConstructors()[0];
    boolean guided =
        constructor.getParameterCount() == 1
            && constructor.getParameterTypes()[0] == Provider.class
            && constructor.getParameters()[0].isAnnotationPresent(Guide.class);
    if (!guided && constructor.getParameterCount() > 0) {
      return Optional.empty();
    }
    try {
      constructor.setAccessible(true);
      return Optional.of(
          (Extension) (guided ? constructor.newInstance(guide) : constructor.newInstance()));
    } catch (ReflectiveOperationException e) {
      throw new PluginException(entry + " cannot be made: " + Throwables.getRootCause(e), e);
    }
  }
}
