/** A plugin to copy: one metric oracle and one parameter. */
@NullMarked
package org.example.tsp;

import org.jspecify.annotations.NullMarked;
