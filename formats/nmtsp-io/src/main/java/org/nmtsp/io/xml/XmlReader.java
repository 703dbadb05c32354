package org.nmtsp.io.xml;

import static org.nmtsp.core.io.Findings.quote;

import java.io.IOException;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Source;

/** Reads the XML formats, which it tells apart by their root elements. */
@Id(value = "xml", description = "GPX and KML waypoints, GraphML, and TSPLIB's XML form")
public final class XmlReader implements InstanceReader {
  private static final String TSPLIB = "travellingSalesmanProblemInstance";

  /** What may stand before the root: declarations, comments and a document type. */
  static final String PROLOG =
      "(?s)(?:\\s++|<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^>\\[]*+(?:\\[.*?\\]\\s*+)?>)*+";

  private static final Pattern START =
      Pattern.compile(PROLOG + "<(?:\\w++:)?(?:gpx|kml|graphml|" + TSPLIB + ")[\\s/>]");

  /** Called by the wiring. */
  public XmlReader() {}

  @Override
  public boolean recognises(Source source) {
    return START.matcher(source.head()).lookingAt();
  }

  @Override
  public Instance read(Source source, Monitor monitor) throws IOException {
    Source decoded = Xml.withDeclaredEncoding(source);
    String root = Xml.root(decoded);
    return switch (root) {
      case "gpx" -> new Gpx(decoded).read(monitor);
      case "kml" -> new Kml(decoded).read(monitor);
      case "graphml" -> new GraphMl(decoded).read(monitor);
      case TSPLIB -> new TsplibXml(decoded).read(monitor);
      default ->
          throw new InputException(
              "%s: is XML with the root %s, not GPX, KML, GraphML or TSPLIB"
                  .formatted(source.name(), quote(root)));
    };
  }
}
