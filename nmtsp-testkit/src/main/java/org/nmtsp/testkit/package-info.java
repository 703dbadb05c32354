/** Independent references for tests: brute force, and tiny instances full of ties and zeros. */
@NullMarked
package org.nmtsp.testkit;

import org.jspecify.annotations.NullMarked;
