/** What a spec asks for: its instances and configurations, and the code that each one runs. */
@NullMarked
package org.nmtsp.ablation.spec;

import org.jspecify.annotations.NullMarked;
