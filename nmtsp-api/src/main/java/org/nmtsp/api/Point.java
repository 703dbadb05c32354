package org.nmtsp.api;

/** Where a vertex is drawn. It has no bearing on the weights. */
public record Point(double x, double y) {}
