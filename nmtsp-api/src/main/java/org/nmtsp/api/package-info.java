/**
 * The values that nmtsp and its plugins exchange: graphs, tours, guarantees, budgets and results.
 * Vertices are numbered from 0 here, and from 1 in files and on the command line.
 */
@NullMarked
package org.nmtsp.api;

import org.jspecify.annotations.NullMarked;
