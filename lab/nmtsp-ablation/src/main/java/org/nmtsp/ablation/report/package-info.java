/**
 * What an ablation writes from its rows: results.csv, effects.csv, report.html, tables and plots.
 */
@NullMarked
package org.nmtsp.ablation.report;

import org.jspecify.annotations.NullMarked;
