package rendez.cli.lqn;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import rendez.extractor.source.InputLimits;
import rendez.solver.model.Magnitude;
import rendez.solver.model.Network;

/**
 * An element of an LQN XML file. A reader takes out the attributes and children that it
 * understands, and {@link #refuseTheRest} then sees to it that nothing is ignored.
 */
final class Element {
  private static final Pattern NUMBER =
      Pattern.compile("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern INFINITY = Pattern.compile("(?i)@?inf(inity)?");

  /** Attributes that are for people. */
  private static final Set<String> REMARKS = Set.of("comment", "description");

  private final Place place;
  private final String tag;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Element> children = new ArrayList<>();
  private boolean hasText;

  private Element(String file, XMLStreamReader xml) {
    place = new Place(file, xml.getLocation().getLineNumber());
    tag = xml.getLocalName();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String name = xml.getAttributeLocalName(i);
      if (!XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(xml.getAttributeNamespace(i))
          && !REMARKS.contains(name)) {
        attributes.put(name, xml.getAttributeValue(i).strip());
      }
    }
  }

  /** The root of a document, without the results that a solver has put in it. */
  static Element parse(String file, String text, int nesting) throws LqnException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // The JDK's own limit differs between its versions.
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    try {
      return tree(file, factory.createXMLStreamReader(new StringReader(text)), nesting);
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw new Place(file, line).error("this is not well-formed XML: " + cause);
    }
  }

  private static Element tree(String file, XMLStreamReader xml, int nesting)
      throws XMLStreamException, LqnException {
    Deque<Element> open = new ArrayDeque<>();
    Element closed = null;
    while (xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.DTD ->
            throw new Place(file, xml.getLocation().getLineNumber())
                .error("rendez reads no document type declaration; remove the DOCTYPE");
        case XMLStreamConstants.START_ELEMENT -> {
          open.push(new Element(file, xml));
          if (open.size() > nesting) {
            throw open.element().place.error("this XML is " + InputLimits.tooDeep(nesting));
          }
        }
        case XMLStreamConstants.END_ELEMENT -> {
          closed = open.pop();
          if (!open.isEmpty() && !closed.tag.startsWith("result-")) {
            open.element().children.add(closed);
          }
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          if (!xml.getText().isBlank()) {
            open.element().hasText = true;
          }
        }
        default -> {}
      }
    }
    return Objects.requireNonNull(closed);
  }

  Place place() {
    return place;
  }

  String tag() {
    return tag;
  }

  boolean hasText() {
    return hasText;
  }

  List<Element> takeAll(String childTag) {
    List<Element> taken = children.stream().filter(child -> child.tag.equals(childTag)).toList();
    children.removeIf(child -> child.tag.equals(childTag));
    return taken;
  }

  Optional<Element> takeOne(String childTag) throws LqnException {
    List<Element> taken = takeAll(childTag);
    if (taken.size() > 1) {
      throw taken.get(1).place.error("<" + tag + "> has more than one <" + childTag + ">");
    }
    return taken.stream().findFirst();
  }

  /** Takes attributes that have no bearing on the model. */
  void skip(String... names) {
    List.of(names).forEach(attributes::remove);
  }

  String text(String name) throws LqnException {
    String value = text(name, "");
    if (value.isEmpty()) {
      throw place.error("<" + tag + "> needs the attribute '" + name + "'");
    }
    return value;
  }

  String text(String name, String absent) {
    return Objects.requireNonNullElse(attributes.remove(name), absent);
  }

  double number(String name) throws LqnException {
    String value = text(name);
    if (value.contains("$")) {
      throw Unsupported.SPEX.at(place, value);
    }
    if (!NUMBER.matcher(value).matches() || Double.isInfinite(Double.parseDouble(value))) {
      throw invalid(name, value, "a finite number, not negative");
    } else if (!Magnitude.fitsProduct(Double.parseDouble(value))) {
      throw invalid(name, value, "0, or a number from 1e-60 to 1e60");
    }
    return Double.parseDouble(value);
  }

  double number(String name, double absent) throws LqnException {
    return attributes.containsKey(name) ? number(name) : absent;
  }

  int whole(String name, int absent) throws LqnException {
    String written = attributes.getOrDefault(name, "");
    double value = number(name, absent);
    if (value != (int) value) {
      throw invalid(name, written, "a whole number up to " + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  int multiplicity() throws LqnException {
    if (INFINITY.matcher(attributes.getOrDefault("multiplicity", "")).matches()) {
      skip("multiplicity");
      return Network.UNLIMITED;
    }
    return whole("multiplicity", 1);
  }

  /** Refuses an attribute unless it has the value at which it does nothing. */
  void refuseUnless(String name, double neutral, Unsupported construct) throws LqnException {
    if (number(name, neutral) != neutral) {
      throw construct.at(place, name);
    }
  }

  LqnException invalid(String name, String value, String expected) {
    return place.error(
        "the %s of <%s> is '%s', but must be %s".formatted(name, tag, value, expected));
  }

  void refuseTheRest() throws LqnException {
    if (!attributes.isEmpty()) {
      throw Unsupported.inXml(place, attributes.keySet().iterator().next(), "attribute", tag);
    }
    if (!children.isEmpty()) {
      throw Unsupported.inXml(children.get(0).place, children.get(0).tag, "element", tag);
    }
    if (hasText) {
      throw place.error("<" + tag + "> holds stray text");
    }
  }
}
