package org.nmtsp.api;

/** Two vertices, numbered from 0. Their order matters only in a directed table. */
public record Edge(int from, int to) {}
