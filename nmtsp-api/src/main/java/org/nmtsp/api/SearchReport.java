package org.nmtsp.api;

/**
 * What a guess search did.
 *
 * @param guesses the whole guesses that it tried
 * @param skipped the guesses, partial or whole, that it cut off by a bound or by dominance
 * @param complete whether it ran to its end, which its guarantee needs
 */
public record SearchReport(SearchMode mode, long guesses, long skipped, boolean complete) {}
