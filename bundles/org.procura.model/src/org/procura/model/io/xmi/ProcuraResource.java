package org.procura.model.io.xmi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.base.text.Numbers;
import org.procura.model.Labels;
import org.procura.model.Limits;
import org.procura.model.ProcuraPackage;
import org.procura.model.ProcurementCase;
import org.procura.model.result.ResultPackage;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The XMI form of all Procura's models: UTF-8, LF and one attribute a line. A caller's load and
 * save options are ignored, so every editor reads as strictly and writes the same bytes.
 */
public class ProcuraResource extends XMIResourceImpl {
  private final EClass rootClass;
  private final Map<EObject, Integer> lines = new IdentityHashMap<>();
  private String shownName;
  private int version;

  /** A resource whose one root is of this class, which has a formatVersion attribute. */
  public ProcuraResource(URI uri, EClass rootClass) {
    super(uri);
    this.rootClass = rootClass;
    setEncoding("UTF-8");
    setIntrinsicIDToEObjectMap(new HashMap<>());
  }

  public static URI uriOf(Path file) {
    return URI.createFileURI(file.toAbsolutePath().normalize().toString());
  }

  /** Loads a file and returns its root. Messages name the file as it is given here. */
  public final EObject read(Path file) throws IOException {
    return read(file, file.toString());
  }

  /** The same for a temporary copy, which messages call by another name. */
  public final EObject read(Path file, String name) throws IOException {
    shownName = name;
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file, Files.isDirectory(file) ? "this is a folder, not a file" : "no such file");
    }
    try {
      AtomicFiles.finish(AtomicFiles.located(file));
      try (InputStream in = Files.newInputStream(file)) {
        load(in, null);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException e) {
      throw new InputException(InputException.explain(e));
    }
    return getContents().get(0);
  }

  /**
   * The content as it would be saved. Every save of a model takes it from here, and it is refused
   * unless it reads back the same. A result is spared that: nobody's work is in it, and a long
   * search writes many.
   */
  public final byte[] bytes() throws IOException {
    return rootClass == ResultPackage.Literals.RESULT ? unchecked() : ReadBack.checked(this);
  }

  /** An empty resource that reads this kind of file, and no other file beside it. */
  protected ProcuraResource blank() {
    return new ProcuraResource(uri, rootClass);
  }

  final byte[] unchecked() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    super.doSave(
        out, Map.of(OPTION_ENCODING, "UTF-8", OPTION_LINE_DELIMITER, "\n", OPTION_LINE_WIDTH, 1));
    return out.toByteArray();
  }

  /** The line on which an element's start tag ended when it was loaded, or 0. */
  public final int lineOf(EObject element) {
    return lines.getOrDefault(element, 0);
  }

  /** Where the file lies on disk, also when it was opened through a workspace. */
  public final Path path() {
    return Path.of((uri.isFile() ? uri : CommonPlugin.resolve(uri)).toFileString());
  }

  public final String shownName() {
    return shownName != null ? shownName : URI.decode(uri.lastSegment());
  }

  @Override
  public void doLoad(InputStream in, Map<?, ?> ignored) throws IOException {
    byte[] content = in.readNBytes(Limits.CASE_FILE_BYTES + 1);
    if (content.length > Limits.CASE_FILE_BYTES) {
      throw new InputException(
          shownName(), "the file is over the limit of " + (Limits.CASE_FILE_BYTES >> 20) + " MB");
    }
    version = Preflight.check(content, shownName(), rootClass);

    lines.clear();
    try {
      super.doLoad(new ByteArrayInputStream(content), Map.of(OPTION_DEFER_IDREF_RESOLUTION, true));
    } catch (StrictHandler.Stop e) {
      throw new InputException(shownName(), e.line, e.getMessage());
    } catch (RuntimeException e) {
      throw new InputException(shownName(), "the file is damaged: " + InputException.explain(e));
    }
    setEncoding("UTF-8");
    setXMLVersion("1.0");
    for (var elements = getAllContents(); elements.hasNext(); ) {
      requireParts(elements.next());
    }
  }

  /** Ends the migration of a case, once all its files have been read. */
  protected final void finishMigration(ProcurementCase root) {
    Migrations.ALL.finish(root, version);
  }

  /** Everything after loading may rely on required parts and references being there. */
  private void requireParts(EObject element) throws InputException {
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (reference.isRequired() && !element.eIsSet(reference)) {
        throw new InputException(
            shownName(), lineOf(element), Labels.kind(element) + " has no " + reference.getName());
      }
    }
  }

  @Override
  public void doSave(OutputStream out, Map<?, ?> ignored) throws IOException {
    out.write(bytes());
  }

  /** EMF's own way would empty the file before it knows that there is something to write. */
  @Override
  public void save(Map<?, ?> ignored) throws IOException {
    AtomicFiles.write(path(), bytes());
    setModified(false);
  }

  /** Whether a feature holds numbers that are kept in a data file. */
  static boolean isTable(EStructuralFeature feature) {
    return feature == ProcuraPackage.Literals.SCENARIO_SET__TABLE
        || feature == ProcuraPackage.Literals.SHAPE_SET__TABLE;
  }

  @Override
  protected final XMLHelper createXMLHelper() {
    return new XMIHelperImpl(this) {
      @Override
      public String convertToString(EFactory factory, EDataType type, Object value) {
        return value instanceof Double number
            ? Numbers.plain(number)
            : super.convertToString(factory, type, value);
      }

      @Override
      protected Object createFromString(EFactory factory, EDataType type, String text) {
        return type.getInstanceClass() == double.class
            ? Numbers.parse(text)
            : super.createFromString(factory, type, text);
      }
    };
  }

  @Override
  protected final XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected SAXParser makeParser() throws ParserConfigurationException, SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setFeature(Preflight.NO_DOCTYPE, true);
        return factory.newSAXParser();
      }

      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new StrictHandler(
            resource, helper, options, rootClass.getEPackage(), lines, version);
      }
    };
  }

  @Override
  protected final XMLSave createXMLSave() {
    return new XMISaveImpl(createXMLHelper()) {
      @Override
      protected boolean shouldSaveFeature(EObject element, EStructuralFeature feature) {
        return !isTable(feature) && super.shouldSaveFeature(element, feature);
      }
    };
  }
}
