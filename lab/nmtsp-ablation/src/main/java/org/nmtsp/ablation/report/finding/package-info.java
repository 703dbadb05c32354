/** The sentences that a report opens with. A caveat is part of the sentence that it weakens. */
@NullMarked
package org.nmtsp.ablation.report.finding;

import org.jspecify.annotations.NullMarked;
