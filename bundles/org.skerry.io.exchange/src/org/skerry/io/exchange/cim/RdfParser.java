package org.skerry.io.exchange.cim;

import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.skerry.io.Report;
import org.skerry.io.text.Xml;
import org.skerry.model.files.FileProblem;

/** Reads CIM's flat RDF/XML: objects below the root, and their properties below those. */
final class RdfParser {
  private static final int OBJECTS_A_REPORT = 4096;

  private final Model model;
  private final Report file;

  RdfParser(Model model, Report file) {
    this.model = model;
    this.file = file;
  }

  void parse(String text) throws FileProblem {
    try {
      XMLStreamReader xml = Xml.reader(text.stripLeading());
      if (!Xml.nextElement(xml) || !xml.getLocalName().equals("RDF")) {
        throw file.refuse("it is XML, but not CIM, whose root is rdf:RDF");
      }
      for (int count = 1; nextChild(xml); count++) {
        if (count % OBJECTS_A_REPORT == 0) {
          file.progress(
              "Reading",
              0.9 * Math.min(1, (double) xml.getLocation().getCharacterOffset() / text.length()));
        }
        readObject(xml);
      }
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber();
      throw file.refuse(line, "the XML is cut short or malformed: " + Xml.cause(e));
    }
  }

  private void readObject(XMLStreamReader xml) throws XMLStreamException, FileProblem {
    String type = xml.getLocalName().intern();
    int line = xml.getLocation().getLineNumber();
    if (type.equals("DifferenceModel")) {
      throw file.refuse(line, "it holds changes to a model; apply them and save the whole model");
    }
    String defined = Xml.attribute(xml, "ID");
    String id = Model.id(defined.isEmpty() ? Xml.attribute(xml, "about") : defined);
    if (id.isEmpty()) {
      file.warn(line, "an object with no rdf:ID or rdf:about is left out");
    }
    if (id.isEmpty() || type.startsWith("Diagram")) {
      content(xml);
      return;
    }
    if (type.equals("FullModel")) {
      readHeader(xml, id);
      return;
    }
    Resource resource = model.get(id);
    // Files that write rdf:about throughout give each object its mRID or name where they define it.
    resource.mention(type, !defined.isEmpty(), file, line);
    while (nextChild(xml)) {
      String name = shortName(xml);
      int at = xml.getLocation().getLineNumber();
      String target = Model.id(Xml.attribute(xml, "resource"));
      String text = content(xml);
      if (name.equals("mRID") || name.equals("name")) {
        resource.mention(type, true, file, line);
      }
      if (!target.isEmpty()) {
        resource.put(name, new Resource.Value(target, true, file, at), model.get(target));
      } else if (!text.isEmpty()) {
        resource.put(name, new Resource.Value(text, false, file, at), null);
      }
    }
  }

  private void readHeader(XMLStreamReader xml, String id) throws XMLStreamException {
    model.addFile(id);
    while (nextChild(xml)) {
      if (shortName(xml).equals("DependentOn")) {
        model.addDependency(Model.id(Xml.attribute(xml, "resource")));
      }
      content(xml);
    }
  }

  private static String shortName(XMLStreamReader xml) {
    return xml.getLocalName().substring(xml.getLocalName().lastIndexOf('.') + 1).intern();
  }

  /** Moves to the next element at this level, or to the end of its parent. */
  private static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    int event = xml.next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = xml.next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Moves to the end of this element, and returns its own text. */
  private static String content(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      xml.next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      if (depth == 1 && (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA)) {
        text.append(xml.getText());
      }
    }
    return text.toString().strip();
  }
}
