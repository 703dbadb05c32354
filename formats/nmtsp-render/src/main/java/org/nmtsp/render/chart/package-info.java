/**
 * Charts, written directly as SVG, as the pictures of tours are. A chart fits each {@code Ruler} to
 * its values, which gives an {@code Axis}, lays the axes along a {@code Frame}, and draws in it
 * with a {@code Pen}.
 *
 * <p>A library such as JFreeChart draws through AWT, which measures text in the system's fonts. A
 * server may have none, and the viewer picks the face anyway. Working round that takes more code
 * than axes and marks do. In SVG the viewer aligns the text itself, and marks can have tooltips.
 */
@NullMarked
package org.nmtsp.render.chart;

import org.jspecify.annotations.NullMarked;
