/**
 * Comparisons of configurations. Each takes only trials that ran to their end and really used what
 * is compared, and counts what it leaves out.
 */
@NullMarked
package org.nmtsp.ablation.report.compare;

import org.jspecify.annotations.NullMarked;
