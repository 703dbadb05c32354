/** The steps of one run of {@code solve}, and the schedules that order them. */
@NullMarked
package org.nmtsp.core.run;

import org.jspecify.annotations.NullMarked;
