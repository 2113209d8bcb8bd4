package org.skerry.io.text;

import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.skerry.model.check.IntegrityRule;

/** Reads XML with no DTD and no outside entities, and escapes text for writing it. */
public final class Xml {
  private static final String MOST_DEPTH = "200";

  private Xml() {}

  public static XMLStreamReader reader(String text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", MOST_DEPTH);
    if (text.contains("<!DOCTYPE")) {
      throw new XMLStreamException("a DOCTYPE is not allowed");
    }
    return factory.createXMLStreamReader(new StringReader(text));
  }

  /** Moves to the next start tag, if there is one. */
  public static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** In any namespace; empty when absent. */
  public static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** Fit for content and for an attribute in double quotes. */
  public static String escape(String text) {
    return IntegrityRule.storable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("\r", "&#13;")
        .replace("\n", "&#10;")
        .replace("\t", "&#9;");
  }

  /** The parser's words, without the position that it puts before them. */
  public static String cause(XMLStreamException failure) {
    return String.valueOf(failure.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
  }
}
