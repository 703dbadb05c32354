/** Text that stays text in HTML, SVG, LaTeX and CSV, and the writers of every page and picture. */
@NullMarked
package org.nmtsp.render;

import org.jspecify.annotations.NullMarked;
