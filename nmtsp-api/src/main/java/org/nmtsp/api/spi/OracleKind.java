package org.nmtsp.api.spi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an interface that extends {@link Extension} a kind of oracle of a plugin's own. A
 * constructor asks for it as for any other, {@code --oracle KIND=ID} chooses it, and a spec's
 * {@code oracles} varies it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface OracleKind {
  /** Its name, of lower-case letters, digits and hyphens. */
  String value();

  /** The id of the one that is used unless the user chooses. */
  String byDefault();
}
