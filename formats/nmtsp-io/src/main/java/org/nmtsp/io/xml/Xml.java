package org.nmtsp.io.xml;

import com.google.common.base.Ascii;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.graph.MeteredReader;
import org.nmtsp.io.graph.Numbers;

/**
 * A cursor over the elements of a document, within stated limits. Names lose their prefixes. No
 * document type is read, so no entity is declared and nothing outside the source is loaded.
 */
final class Xml implements Numbers.Position {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_TEXT = 1_000_000;

  /** The parser holds a tag or a comment whole. */
  private static final int MAX_TOKEN = 16_000_000;

  private static final Pattern PROLOG = Pattern.compile(XmlReader.PROLOG);
  private static final Pattern ENCODING =
      Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*+=\\s*+[\"'](\\w[-\\w]*+)");

  /** What to do at an element. Whatever it leaves unread of that element is skipped. */
  @FunctionalInterface
  interface Visitor {
    void visit(Xml element) throws XMLStreamException;
  }

  private final String file;
  private final MeteredReader input;
  private final XMLStreamReader parser;
  private final long linesBefore;
  private int depth;

  private Xml(String file, Reader text, long linesBefore) throws XMLStreamException {
    this.file = file;
    this.linesBefore = linesBefore;
    input = new MeteredReader(text, file, "a tag, comment or CDATA", MAX_TOKEN);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Many programs use prefixes that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Only the likes of &amp; can occur, which later JDKs count against these limits.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    parser = factory.createXMLStreamReader(input);
  }

  /** A declared code page replaces a guess. Text that is valid Unicode was saved again as such. */
  static Source withDeclaredEncoding(Source source) throws IOException {
    Matcher declared = ENCODING.matcher(source.head());
    if (!declared.lookingAt()
        || Hint.ENCODING.of(source).isPresent()
        || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
        || declared.group(1).startsWith("_")
        || !Charset.isSupported(declared.group(1))
        || Sources.charset(source).name().startsWith("UTF")) {
      return source;
    }
    return Hint.ENCODING.set(source, declared.group(1));
  }

  static String root(Source source) throws IOException {
    StringBuilder name = new StringBuilder();
    open(source, root -> name.append(root.name()));
    return name.toString();
  }

  /** Visits the children of the root, and checks the document to its end. */
  static void walk(Source source, Visitor visitor) throws IOException {
    open(
        source,
        root -> {
          root.children(visitor);
          while (root.parser.hasNext()) {
            root.advance();
          }
        });
  }

  private static void open(Source source, Visitor atRoot) throws IOException {
    String head = source.head();
    Matcher matcher = PROLOG.matcher(head);
    String prolog = matcher.lookingAt() ? matcher.group() : "";
    if (head.startsWith("<!DOCTYPE", prolog.length())) {
      throw new InputException(source.name() + ": its DOCTYPE is damaged or too long; remove it");
    }
    long lines = (prolog + ".").lines().count() - 1;
    try (Reader text = Sources.text(source)) {
      CharStreams.skipFully(text, prolog.length());
      Xml xml = new Xml(source.name(), text, lines);
      while (xml.depth == 0) {
        xml.advance();
      }
      atRoot.visit(xml);
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      throw InputException.at(
          source.name(),
          lines + (e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber())),
          "not valid XML: " + complaint(e));
    }
  }

  private static String complaint(XMLStreamException e) {
    String text = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
    return text.contains("must start and end within")
        ? "it is cut short"
        : Ascii.truncate(text.replaceAll("\\s+", " "), 200, "...");
  }

  private void advance() throws XMLStreamException {
    input.restart(line());
    switch (parser.next()) {
      case XMLStreamConstants.START_ELEMENT -> depth++;
      case XMLStreamConstants.END_ELEMENT -> depth--;
      case XMLStreamConstants.DTD, XMLStreamConstants.ENTITY_REFERENCE ->
          throw fault("a DOCTYPE and its entities are not read; remove them");
      default -> {}
    }
    if (depth > MAX_DEPTH) {
      throw pastLimit("the nesting", MAX_DEPTH + " levels");
    }
  }

  /** Visits the children of this element, up to its end. */
  void children(Visitor visitor) throws XMLStreamException {
    int level = depth;
    while (depth >= level) {
      advance();
      if (parser.isStartElement() && depth == level + 1) {
        visitor.visit(this);
      }
    }
  }

  /** Visits those of one name. */
  void children(String name, Visitor visitor) throws XMLStreamException {
    children(
        child -> {
          if (child.is(name)) {
            visitor.visit(child);
          }
        });
  }

  /** The text of the first child of this name that has some. */
  Optional<String> childText(String name) throws XMLStreamException {
    List<String> texts = new ArrayList<>();
    children(name, child -> texts.add(child.text()));
    return texts.stream().max(Comparator.comparing(text -> !text.isEmpty()));
  }

  /** All the text inside this element, stripped. */
  String text() throws XMLStreamException {
    return text(element -> {});
  }

  /** The same, with a look at the start of each element inside. */
  String text(Consumer<Xml> inner) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int level = depth;
    while (depth >= level) {
      advance();
      if (parser.isCharacters() || parser.getEventType() == XMLStreamConstants.CDATA) {
        text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
      } else if (parser.isStartElement()) {
        text.append(' ');
        inner.accept(this);
      }
      if (text.length() > MAX_TEXT) {
        throw pastLimit("a text", MAX_TEXT + " characters");
      }
    }
    return text.toString().strip();
  }

  String name() {
    String name = parser.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  boolean is(String name) {
    return name().equals(name);
  }

  Optional<String> attribute(String name) {
    return Optional.ofNullable(parser.getAttributeValue(null, name));
  }

  Map<String, String> attributes() {
    Map<String, String> all = new LinkedHashMap<>();
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      all.put(parser.getAttributeLocalName(i), parser.getAttributeValue(i));
    }
    return all;
  }

  String required(String name) {
    return attribute(name).orElseThrow(() -> fault("<" + name() + "> has no '" + name + "'"));
  }

  @Override
  public InputException fault(String cause) {
    return InputException.at(file, line(), cause);
  }

  long line() {
    return linesBefore + parser.getLocation().getLineNumber();
  }

  /** Refuses one place more if there are as many as nmtsp takes. */
  void requireRoom(int places) {
    if (places >= WeightTable.MAX_VERTICES) {
      throw pastLimit("the number of places", String.valueOf(WeightTable.MAX_VERTICES));
    }
  }

  LimitException pastLimit(String what, String limit) {
    return pastLimit(what + " is past the limit of " + limit);
  }
}
