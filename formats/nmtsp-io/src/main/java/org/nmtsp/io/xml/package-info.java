/**
 * GPX, KML, GraphML and the XML form of TSPLIB, streamed by the StAX parser of the JDK.
 *
 * <p>Libraries for the single formats build a whole document in memory and hold its numbers as
 * doubles. Only a few elements of each format matter here.
 */
@NullMarked
package org.nmtsp.io.xml;

import org.jspecify.annotations.NullMarked;
