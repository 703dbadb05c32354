/**
 * The guess-search engine that ALG.2, ALG.3, ALG.4 and the baselines share. A plugin's algorithm
 * can inject {@link org.nmtsp.algorithms.search.GuessSearch} too.
 */
@NullMarked
package org.nmtsp.algorithms.search;

import org.jspecify.annotations.NullMarked;
