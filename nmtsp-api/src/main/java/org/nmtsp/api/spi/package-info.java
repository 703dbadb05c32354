/**
 * What a plugin can replace. A {@link org.nmtsp.api.spi.Plugin} lists classes that each implement
 * one SPI and carry an {@link org.nmtsp.api.spi.Id}. Implementations may be called from several
 * threads at once, and must give the same answer for the same input and seed.
 */
@NullMarked
package org.nmtsp.api.spi;

import org.jspecify.annotations.NullMarked;
