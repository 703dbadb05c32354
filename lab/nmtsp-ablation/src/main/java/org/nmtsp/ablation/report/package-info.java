/** What an ablation writes from its rows: results.csv, report.html, summary.tex and plots. */
@NullMarked
package org.nmtsp.ablation.report;

import org.jspecify.annotations.NullMarked;
