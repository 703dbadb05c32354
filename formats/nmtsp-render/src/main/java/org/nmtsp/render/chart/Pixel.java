package org.nmtsp.render.chart;

/** A place in a picture, from its top left corner. */
record Pixel(double x, double y) {}
