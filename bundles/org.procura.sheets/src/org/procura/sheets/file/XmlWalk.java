package org.procura.sheets.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.procura.sheets.SheetLimits;

/** One pass over an XML document, from tag to tag. It loads no document type and no entity. */
final class XmlWalk {
  private final XMLStreamReader reader;

  XmlWalk(InputStream in) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      reader = factory.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Moves on to the next tag or text, and says whether there was one. */
  boolean next() throws IOException {
    try {
      return reader.hasNext() && reader.next() != XMLStreamConstants.END_DOCUMENT;
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Moves on, unless that reaches the end of the named element. */
  boolean nextWithin(String element) throws IOException {
    return next() && !(reader.isEndElement() && reader.getLocalName().equals(element));
  }

  /** The name of the element that starts here, without its prefix; empty anywhere else. */
  String started() {
    return reader.isStartElement() ? reader.getLocalName() : "";
  }

  /** The characters that stand here; empty at a tag. */
  String characters() {
    return reader.isCharacters() ? reader.getText() : "";
  }

  /** All the text of the element that starts here, which is then passed. */
  String text() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0 && next(); ) {
      depth += reader.isStartElement() ? 1 : reader.isEndElement() ? -1 : 0;
      text.append(text.length() < SheetLimits.FIELD_CHARACTERS ? characters() : "");
    }
    return text.toString().strip();
  }

  /** An attribute in any namespace; empty if it is absent. */
  String attribute(String name) {
    return Objects.toString(reader.getAttributeValue(null, name), "");
  }
}
