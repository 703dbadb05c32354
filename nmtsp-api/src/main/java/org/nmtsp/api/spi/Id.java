package org.nmtsp.api.spi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names an {@link Extension}. No two of one kind may share an id. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Id {
  /** Lower-case letters, digits and hyphens. */
  String value();

  /** One line for {@code nmtsp plugins}. */
  String description();
}
