/** The search for an instance on which a configuration does badly. */
@NullMarked
package org.nmtsp.ablation.worst;

import org.jspecify.annotations.NullMarked;
