/**
 * What to test an extension with: a contract to extend for each SPI, brute force, and tiny
 * instances full of ties and zeros.
 */
@NullMarked
package org.nmtsp.testkit;

import org.jspecify.annotations.NullMarked;
