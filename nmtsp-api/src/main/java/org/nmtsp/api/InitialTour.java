package org.nmtsp.api;

import java.math.BigDecimal;

/**
 * The tour that a run was given to start from. The result is never worse.
 *
 * @param used whether the result's tour comes from this one, and so is not the algorithm's own
 */
public record InitialTour(Tour tour, BigDecimal weight, boolean used) {}
