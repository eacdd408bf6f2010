package org.procura.model.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/**
 * Brings an older file up to date in memory, before EMF reads it. The file itself changes only when
 * it is saved.
 *
 * @param steps the first turns format 1 into format 2, and so on
 */
record Migrations(List<Migration> steps) {
  static final Migrations ALL = new Migrations(List.of());

  /** The version that the last step leads to. */
  int latest() {
    return steps.size() + 1;
  }

  /** Takes well-formed XML that has no DOCTYPE. */
  byte[] upgrade(byte[] content, int version) throws IOException {
    if (version == latest()) {
      return content;
    }
    try {
      Document document =
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(content));
      steps
          .subList(version - 1, steps.size())
          .forEach(step -> step.apply(document.getDocumentElement()));
      document.getDocumentElement().setAttribute("formatVersion", Integer.toString(latest()));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(document), new StreamResult(out));
      return out.toByteArray();
    } catch (ParserConfigurationException | SAXException | TransformerException e) {
      throw new IOException("A file of format " + version + " could not be brought up to date.", e);
    }
  }
}
