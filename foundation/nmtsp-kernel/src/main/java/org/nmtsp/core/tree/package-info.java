/**
 * Spanning trees, Euler tours and the shortcuts that stay sound without the triangle inequality.
 */
@NullMarked
package org.nmtsp.core.tree;

import org.jspecify.annotations.NullMarked;
