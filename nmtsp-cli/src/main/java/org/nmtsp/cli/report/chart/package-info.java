/** Charts as SVG, drawn by JFreeChart and Batik without any of the system's fonts. */
@NullMarked
package org.nmtsp.cli.report.chart;

import org.jspecify.annotations.NullMarked;
