/** Tests, intervals and fits of plain numbers. Nothing here knows of trials. */
@NullMarked
package org.nmtsp.ablation.report.stats;

import org.jspecify.annotations.NullMarked;
