package org.nmtsp.api.spi;

import jakarta.inject.Qualifier;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a constructor parameter of type {@code Optional<TourImprover>} that receives the run's
 * guide: the improver whose tour a search may start from. It is empty under {@code --guide none}.
 */
@Qualifier
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Guide {}
