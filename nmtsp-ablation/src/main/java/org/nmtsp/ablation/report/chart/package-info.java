/** Charts as SVG, drawn by JFreeChart and Batik without any of the system's fonts. */
@NullMarked
package org.nmtsp.ablation.report.chart;

import org.jspecify.annotations.NullMarked;
