package org.procura.model.io.xmi;

import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EClass;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.Limits;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Checks that a file is well-formed XML of the right kind and version before EMF reads it. */
public final class Preflight extends DefaultHandler {
  static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
  public static final String CONFLICT =
      "the file has Git conflict markers. Choose Git > Resolve Git Conflicts in the workbench, or"
          + " resolve them in a text editor";

  private static final Pattern MARKER = Pattern.compile("(?m)^<{7}( |$)");
  private static final int DEEPEST = 20;

  private final EClass expected;
  private int depth;
  private int elements;
  private int formatVersion;

  private Preflight(EClass expected) {
    this.expected = expected;
  }

  /** Returns the file's format version. */
  static int check(byte[] content, String file, EClass expected) throws IOException {
    String text = new String(content, StandardCharsets.ISO_8859_1);
    if (text.isBlank()) {
      throw new InputException(file, "the file is empty");
    }
    Matcher marker = MARKER.matcher(text);
    if (text.contains("<<<<<<<") && marker.find()) {
      throw new InputException(file, text.substring(0, marker.end()).lines().count(), CONFLICT);
    }
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(NO_DOCTYPE, true);
      Preflight handler = new Preflight(expected);
      factory.newSAXParser().parse(new ByteArrayInputStream(content), handler);
      return handler.formatVersion;
    } catch (SAXParseException e) {
      throw new InputException(file, Math.max(1, e.getLineNumber()), cause(e, text, expected));
    } catch (SAXException | IOException e) {
      throw new InputException(file, e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's own parser can refuse DTDs", e);
    }
  }

  private static String cause(SAXParseException failure, String text, EClass expected) {
    if (text.contains("<!DOCTYPE")) {
      return "a DOCTYPE is not allowed";
    }
    if (failure.getException() instanceof CharConversionException) {
      return "the text is not UTF-8. Save the file as UTF-8";
    }
    return text.indexOf('<') < 0 || text.indexOf('<') > 100
        ? notA(expected)
        : "the XML is damaged: " + failure.getMessage();
  }

  private static String notA(EClass expected) {
    return "this is not a Procura " + Labels.words(expected.getName()) + " file";
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    if (++depth > DEEPEST) {
      throw new SAXException("elements are nested too deeply");
    }
    if (++elements > Limits.ELEMENTS) {
      throw new SAXException(
          "the file is over the limit of " + Figures.count(Limits.ELEMENTS, "element"));
    }
    if (depth > 1) {
      return;
    }
    if (!uri.equals(expected.getEPackage().getNsURI()) || !name.equals(expected.getName())) {
      throw new SAXException(notA(expected));
    }
    String version = attributes.getValue("formatVersion");
    if (version == null || !version.matches("[1-9][0-9]{0,8}")) {
      throw new SAXException("formatVersion is missing or is not a whole number above 0");
    }
    formatVersion = Integer.parseInt(version);
    if (formatVersion > Cases.FORMAT_VERSION) {
      throw new SAXException(
          "a newer Procura saved this file in format "
              + version
              + ", and this one reads up to format "
              + Cases.FORMAT_VERSION
              + ". Update Procura to open it");
    }
  }

  @Override
  public void endElement(String uri, String name, String qualified) {
    depth--;
  }
}
