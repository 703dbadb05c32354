package org.nmtsp.api.spi;

/**
 * The supertype of every SPI. An implementation has an {@link Id}, and either a public constructor
 * without parameters or one marked {@code @Inject}. That one may ask for other oracles, for the
 * run's {@link org.nmtsp.api.Settings}, and for {@link Option}s.
 */
public interface Extension {}
