package org.procura.sirius.diagram;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.procura.base.InputException;
import org.procura.model.io.LayoutFiles;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Representation;

/** Between a diagram and the lines of its layout file. Nothing that can be derived is in them. */
public final class Layouts {
  private static final String REPRESENTATIONS = "representations.aird";

  private Layouts() {}

  /** What the user has placed and noted. */
  public static Map<String, String> capture(EObject diagram) {
    Pins pins = new Pins(NotationViews.notation(diagram));
    Map<String, String> lines = new TreeMap<>();
    pins.views().forEach(view -> pins.of(view).ifPresent(pin -> lines.put(Pins.key(view), pin)));

    Notes.capture(pins.notation(), lines);
    return lines;
  }

  /** Call it within a transaction. */
  public static void apply(EObject diagram, Map<String, String> lines) {
    Pins pins = new Pins(NotationViews.notation(diagram));
    pins.views().map(Pins::key).forEach(key -> pins.put(key, lines.get(key)));
    Notes.apply(pins.notation(), lines);
    FlowArrangement.keepUp(diagram);
  }

  /** The sound lines of a layout file. */
  public static Map<String, String> read(Path file, Consumer<String> faults) throws IOException {
    Map<String, String> lines = LayoutFiles.read(file, faults);
    for (String key : List.copyOf(lines.keySet())) {
      if (key.matches("(node|edge|note|label) .*")
          && !NotationViews.isGeometry(lines.get(key), key.startsWith("edge "))) {
        faults.accept(file.getFileName() + ": \"" + key + "\" has no valid position");
        lines.remove(key);
      }
    }
    return lines;
  }

  /**
   * The layout that a modelling project's own representations have for a case. They stay as they
   * are.
   */
  public static Map<String, String> inherited(IFile caseFile, Consumer<String> faults) {
    IFile file = caseFile.getProject().getFile(REPRESENTATIONS);
    if (!file.exists()) {
      return Map.of();
    }
    ResourceSet set = new ResourceSetImpl();
    try {
      Resource representations = set.getResource(uri(file), true);
      for (EObject diagram : List.copyOf(representations.getContents())) {
        if (Representation.DIAGRAM.describes(diagram)
            && Features.one(diagram, "target").eResource().getURI().equals(uri(caseFile))) {
          new Pins(NotationViews.notation(diagram)).adopt();
          Notes.number(NotationViews.notation(diagram));
          return capture(diagram);
        }
      }
    } catch (RuntimeException e) {
      faults.accept(
          REPRESENTATIONS
              + " cannot be read ("
              + InputException.explain(e).lines().findFirst().orElse("")
              + ")");
    }
    return Map.of();
  }

  private static URI uri(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }
}
