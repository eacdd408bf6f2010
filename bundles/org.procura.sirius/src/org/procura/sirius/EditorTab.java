package org.procura.sirius;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.NamedElement;
import org.procura.model.ProcurementCase;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Representation;

/**
 * An editor of a case, in terms that outlast its session.
 *
 * @param element the identifier of the source that it shows, or nothing
 */
record EditorTab(Representation kind, String element, IFile file) {
  static Optional<EditorTab> of(EObject representation, IFile file) {
    EObject target = Features.one(representation, "target");
    return Stream.of(Representation.values())
        .filter(kind -> kind.describes(representation))
        .findFirst()
        .map(
            kind ->
                new EditorTab(
                    kind, target instanceof NamedElement named ? named.getId() : "", file));
  }

  static Optional<EditorTab> parse(String line) {
    String[] words = line.split("\t", 3);
    return Stream.of(Representation.values())
        .filter(kind -> words.length == 3 && kind.name().equals(words[0]))
        .findFirst()
        .map(
            kind ->
                new EditorTab(
                    kind,
                    words[1],
                    ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getFile(IPath.fromPortableString(words[2]))));
  }

  String line() {
    return kind.name() + "\t" + element + "\t" + file.getFullPath().toPortableString();
  }

  /** Opens it, unless the case no longer has its source. */
  void show(ProcurementCase root) {
    EObject whole = kind == Representation.TIME_BLOCKS ? root.getHorizon() : root;
    Optional.ofNullable(element.isEmpty() ? whole : root.eResource().getEObject(element))
        .filter(kind::shows)
        .ifPresent(target -> OpenHandler.show(kind, target));
  }
}
