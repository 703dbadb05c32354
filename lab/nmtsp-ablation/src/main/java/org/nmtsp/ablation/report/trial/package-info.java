/**
 * An ablation's rows as evidence: how each trial ended, what it used, and what it is held against.
 */
@NullMarked
package org.nmtsp.ablation.report.trial;

import org.jspecify.annotations.NullMarked;
