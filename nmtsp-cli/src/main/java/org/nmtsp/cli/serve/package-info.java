/** The commands as lines of JSON, for a program that keeps one JVM. */
@NullMarked
package org.nmtsp.cli.serve;

import org.jspecify.annotations.NullMarked;
