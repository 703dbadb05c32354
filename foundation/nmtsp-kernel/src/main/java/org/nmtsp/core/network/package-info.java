/**
 * Stops on a network. The shortest paths between the stops make an ordinary table, and an answer on
 * that table stands for a walk along the given edges.
 */
@NullMarked
package org.nmtsp.core.network;

import org.jspecify.annotations.NullMarked;
