package org.procura.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Labels;
import org.procura.model.validation.finding.Finding;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;

/** Keeps one session's findings in the Problems view. */
public final class ProblemMarkers {
  public static final String TYPE = Ui.PLUGIN_ID + ".problem";

  private static final String ELEMENT = "element";
  private static final int MOST = 200;

  private record Wanted(IResource file, List<Map<String, Object>> markers) {}

  private final List<IMarker> markers = new ArrayList<>();
  private final Job job =
      Job.createSystem(
          "Updating problems",
          (ICoreRunnable)
              monitor ->
                  ResourcesPlugin.getWorkspace()
                      .run(inner -> update(), null, IWorkspace.AVOID_UPDATE, monitor));
  private volatile Wanted wanted = new Wanted(null, List.of());

  /** The element that a marker is about, if the case still has it. */
  public static Optional<EObject> element(IMarker marker, CaseSession session) {
    return Optional.ofNullable(marker.getAttribute(ELEMENT, null))
        .map(session.root().eResource()::getEObject);
  }

  void show(Path file, List<Finding> findings) {
    want(
        new Wanted(
            // The problems of a case outside the workspace are listed too.
            WorkspaceFiles.find(file)
                .map(IResource.class::cast)
                .orElse(ResourcesPlugin.getWorkspace().getRoot()),
            findings.stream()
                .limit(MOST)
                .flatMap(finding -> attributes(finding).stream())
                .toList()));
  }

  void clear() {
    want(new Wanted(null, List.of()));
  }

  private void want(Wanted next) {
    if (!next.markers().isEmpty() || !wanted.markers().isEmpty()) {
      wanted = next;
      job.schedule();
    }
  }

  /** None for an element that Sirius has just unloaded, on a thread of its own. */
  private static Optional<Map<String, Object>> attributes(Finding finding) {
    EObject element = finding.element();
    return Optional.ofNullable(element.eResource())
        .map(
            resource ->
                Map.of(
                    IMarker.SEVERITY,
                    finding.error() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                    IMarker.MESSAGE,
                    finding.message(),
                    IMarker.LOCATION,
                    Labels.place(element),
                    ELEMENT,
                    resource.getURIFragment(element)));
  }

  private void update() throws CoreException {
    Wanted now = wanted;
    ResourcesPlugin.getWorkspace().deleteMarkers(markers.toArray(IMarker[]::new));
    markers.clear();
    if (now.file() != null && now.file().exists()) {
      for (Map<String, Object> attributes : now.markers()) {
        markers.add(now.file().createMarker(TYPE, attributes));
      }
    }
  }
}
