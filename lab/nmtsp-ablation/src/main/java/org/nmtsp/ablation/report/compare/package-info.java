/**
 * Comparisons of two named configurations, and the ranks, profiles and growth rates behind them.
 */
@NullMarked
package org.nmtsp.ablation.report.compare;

import org.jspecify.annotations.NullMarked;
