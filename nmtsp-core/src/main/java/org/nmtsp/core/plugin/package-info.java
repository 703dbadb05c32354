/** Finds extensions with the service loader, wires them with Guice, and checks what they return. */
@NullMarked
package org.nmtsp.core.plugin;

import org.jspecify.annotations.NullMarked;
