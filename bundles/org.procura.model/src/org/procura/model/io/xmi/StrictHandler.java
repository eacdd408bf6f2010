package org.procura.model.io.xmi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Reads XMI without ever opening another file or address, as EMF would for an unknown namespace or
 * a link. Notes the line of each element, and words EMF's complaints for a modeller.
 */
final class StrictHandler extends SAXXMIHandler {
  private final Deque<String> open = new ArrayDeque<>();
  private final int version;
  private final EPackage model;
  private final Map<EObject, Integer> lines;

  StrictHandler(
      XMLResource resource,
      XMLHelper helper,
      Map<?, ?> options,
      EPackage model,
      Map<EObject, Integer> lines,
      int version) {
    super(resource, helper, options);
    this.model = model;
    this.lines = lines;
    this.version = version;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes given)
      throws SAXException {
    if (version == Cases.FORMAT_VERSION) {
      open.addLast(name);
      super.startElement(uri, localName, name, given);
      return;
    }
    Map<String, String> values = new LinkedHashMap<>();
    IntStream.range(0, given.getLength())
        .forEach(index -> values.put(given.getQName(index), given.getValue(index)));
    Migration.Tag tag =
        Migrations.ALL.upgrade(
            new Migration.Tag(
                open.isEmpty() ? name : open.getFirst(), open.size() + 1, name, values),
            version);
    AttributesImpl upgraded = new AttributesImpl();
    tag.attributes().forEach((key, value) -> upgraded.addAttribute("", "", key, "CDATA", value));
    open.addLast(tag.name());
    super.startElement(uri, localName, tag.name(), upgraded);
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    super.endElement(uri, localName, open.removeLast());
  }

  @Override
  protected EPackage getPackageForURI(String namespace) {
    if (model.getNsURI().equals(namespace)) {
      return model;
    }
    throw refusal("the namespace \"" + namespace + "\" is unknown");
  }

  @Override
  protected void handleObjectAttribs(EObject element) {
    lines.put(element, getLineNumber());
    super.handleObjectAttribs(element);
  }

  @Override
  protected void handleProxy(InternalEObject proxy, String link) {
    throw refusal("links to other files are not allowed: " + link);
  }

  @Override
  protected void setValueFromId(EObject element, EReference reference, String ids) {
    if (reference.isContainment() || !ids.matches(reference.isMany() ? "[^#:/]+" : "[^\\s#:/]+")) {
      throw refusal(reference.getName() + " must be one identifier in this file, not " + ids);
    }
    super.setValueFromId(element, reference, ids);
  }

  @Override
  public void error(XMIException problem) {
    // A reference is resolved after the parse, when the parser no longer knows a line.
    int line =
        problem instanceof IllegalValueException e && problem.getLine() < 1
            ? lines.getOrDefault(e.getObject(), 1)
            : problem.getLine();
    throw new Stop(line, cause(problem));
  }

  private static String cause(XMIException problem) {
    if (problem instanceof FeatureNotFoundException e) {
      String owner = e.getObject() == null ? "the file" : Labels.kind(e.getObject());
      return owner + " has nothing called \"" + e.getName() + "\"";
    } else if (problem instanceof IllegalValueException e) {
      String hint =
          e.getCause() instanceof NumberFormatException ? ". Write numbers as 1234.5" : "";
      String value =
          e.getValue() instanceof EObject other ? Labels.place(other) : "\"" + e.getValue() + "\"";
      return value + " is not a valid " + e.getFeature().getName() + hint;
    } else if (problem instanceof UnresolvedReferenceException e) {
      return "nothing has the identifier \"" + e.getReference() + "\"";
    } else if (problem instanceof ClassNotFoundException e) {
      return "there is no kind of element called \"" + e.getName() + "\"";
    }
    return problem.getMessage();
  }

  private Stop refusal(String cause) {
    return new Stop(getLineNumber(), cause);
  }

  /** Ends the parse at the first fault. */
  static final class Stop extends RuntimeException {
    final int line;

    Stop(int line, String cause) {
      super(cause);
      this.line = line;
    }
  }
}
