package org.procura.sirius;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Representation;
import org.procura.ui.WorkspaceFiles;

/**
 * An editor of a case, in terms that outlast its session.
 *
 * @param element the identifier of the source that it shows, or nothing
 */
record EditorTab(Representation kind, String element, Path file) {
  static Optional<EditorTab> of(EObject representation, Path file) {
    EObject target = Features.one(representation, "target");
    return Stream.of(Representation.values())
        .filter(kind -> kind.describes(representation))
        .findFirst()
        .map(
            kind ->
                new EditorTab(kind, target instanceof Source source ? source.getId() : "", file));
  }

  static Optional<EditorTab> parse(String line) {
    String[] words = line.split("\t", 3);
    return Stream.of(Representation.values())
        .filter(kind -> words.length == 3 && kind.name().equals(words[0]))
        .findFirst()
        .flatMap(kind -> path(words[2]).map(file -> new EditorTab(kind, words[1], file)));
  }

  /** A file's path within the workspace, which outlasts a move of that; or else its URI. */
  static String name(Path file) {
    return WorkspaceFiles.find(file)
        .map(own -> own.getFullPath().toPortableString())
        .orElseGet(() -> file.toUri().toString());
  }

  /** Has an editor's tab name the case on hover, where Sirius would name its own cache. */
  static void pointTo(Path file, IEditorPart editor) {
    String words =
        WorkspaceFiles.find(file)
            .map(own -> own.getFullPath().makeRelative().toString())
            .orElseGet(file::toString);
    Runnable say =
        () ->
            Optional.ofNullable(editor.getSite().getService(MPart.class))
                .ifPresent(
                    part ->
                        part.getTransientData()
                            .put(IPresentationEngine.OVERRIDE_TITLE_TOOL_TIP_KEY, words));
    say.run();
    // A new title brings Sirius's words back.
    editor.addPropertyListener((source, property) -> say.run());
  }

  private static Optional<Path> path(String name) {
    return name.startsWith("file:")
        ? Optional.of(Path.of(java.net.URI.create(name)))
        : Optional.ofNullable(
                ResourcesPlugin.getWorkspace().getRoot().findMember(IPath.fromPortableString(name)))
            .map(WorkspaceFiles::path);
  }

  String line() {
    return kind.name() + "\t" + element + "\t" + name(file);
  }

  /** Opens it, unless the case no longer has its source. */
  void show(ProcurementCase root) {
    Optional.ofNullable(
            element.isEmpty() ? kind.subject(root) : root.eResource().getEObject(element))
        .filter(kind::shows)
        .ifPresent(target -> OpenHandler.show(kind, target));
  }
}
