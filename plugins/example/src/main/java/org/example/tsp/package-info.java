/** A plugin to copy: a metric oracle, and a parameter with its family of instances. */
@NullMarked
package org.example.tsp;

import org.jspecify.annotations.NullMarked;
