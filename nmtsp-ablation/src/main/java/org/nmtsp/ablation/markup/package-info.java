/** Text that stays text in HTML, SVG, LaTeX and CSV, and the shell of every page. */
@NullMarked
package org.nmtsp.ablation.markup;

import org.jspecify.annotations.NullMarked;
