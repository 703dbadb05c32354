/** The page of a report: a class for each section, which puts its findings in words. */
@NullMarked
package org.nmtsp.ablation.report.page;

import org.jspecify.annotations.NullMarked;
