package org.procura.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.emf.transaction.impl.TransactionChangeRecorder;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.procura.model.ContractTerm;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.sirius.AutoSave;
import org.procura.sirius.SiriusPreferences;
import org.procura.sirius.bridge.Members;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.editor.CaseEditor;
import org.procura.ui.tests.Widgets;
import org.procura.ui.tests.sirius.Clinic;

/** Opening a case in Sirius, and what leads to its editors. */
class OpeningTest {
  @RegisterExtension final Editors editors = new Editors();

  @Test
  void noBackgroundSaveRunsWhileADiagramIsMade() throws CoreException, IOException {
    Ui.page().closeAllEditors(false);
    editors.bench.open(editors.bench.save(Clinic.create(), "second"));
    Widgets.waitUntil(
        "Sirius has saved", () -> Job.getJobManager().find(AutoSave.JOB_FAMILY).length == 0);
    AtomicInteger saves = new AtomicInteger();
    IJobChangeListener counter =
        new JobChangeAdapter() {
          @Override
          public void scheduled(IJobChangeEvent event) {
            if (event.getJob().belongsTo(AutoSave.JOB_FAMILY)) {
              saves.incrementAndGet();
            }
          }
        };

    Job.getJobManager().addJobChangeListener(counter);
    editors.openDiagram();
    Job.getJobManager().removeJobChangeListener(counter);

    assertEquals(0, saves.get());
    assertTrue(
        editors.diagram().eAdapters().stream()
            .anyMatch(TransactionChangeRecorder.class::isInstance));
    assertFalse(editors.editor().isDirty());
  }

  @Test
  void openingTheCaseFileLeadsToTheEditorThatHasItsUnsavedEdits()
      throws CoreException, IOException {
    IEditorPart diagram = editors.editor();
    editors
        .session()
        .edit("Add", () -> SourceEdits.add(editors.root(), SourceKinds.of(Literals.CONTRACT)));
    editors.bench.open(Clinic.create());

    IDE.openEditor(Ui.page(), editors.file());
    Widgets.waitUntil("the diagram is in front", () -> Ui.page().getActiveEditor() == diagram);

    assertEquals(2, Ui.page().getEditorReferences().length);
    assertEquals(3, Clinic.contracts(editors.root()).size());
  }

  @Test
  void openingAProblemSelectsItsElementInTheSiriusSession() throws Exception {
    ContractTerm term = Clinic.contracts(editors.root()).get(1).getTerms().get(1);
    editors.session().edit("Spoil", () -> term.setMinimum(999));
    IViewPart problems = editors.bench.view(IPageLayout.ID_PROBLEM_VIEW, IViewPart.class);
    TreeViewer viewer = (TreeViewer) problems.getSite().getSelectionProvider();
    Widgets.waitUntil("the problem is listed", () -> viewer.getTree().getItemCount() > 0);
    Widgets.waitUntil(
        "the problem is selected",
        () -> {
          ITreeContentProvider content = (ITreeContentProvider) viewer.getContentProvider();
          Optional<?> entry =
              Stream.of(content.getElements(viewer.getInput()))
                  .flatMap(group -> Stream.of(content.getChildren(group)))
                  .filter(each -> Adapters.adapt(each, IMarker.class) != null)
                  .findFirst();
          viewer.expandAll();
          entry.ifPresent(each -> viewer.setSelection(new StructuredSelection(each)));
          return entry.isPresent() && !viewer.getSelection().isEmpty();
        });

    IDE.openEditor(
        Ui.page(),
        Adapters.adapt(viewer.getStructuredSelection().getFirstElement(), IMarker.class));

    Widgets.waitUntil("the term is selected", () -> editors.session().selection() == term);
    assertEquals(1, Ui.page().getEditorReferences().length);
  }

  @Test
  void aCaseOpensInSiriusUnlessThePreferencesOrItsDamageSayOtherwise(@TempDir Path outside)
      throws Exception {
    Ui.page().closeAllEditors(false);
    assertInstanceOf(CaseEditor.class, IDE.openEditor(Ui.page(), editors.file()));

    SiriusPreferences.store().setToDefault(SiriusPreferences.FIRST);
    Path file = outside.resolve("far.procura");
    CaseFiles.save(Clinic.create(), file);
    for (Path each : List.of(WorkspaceFiles.path(editors.file()), file)) {
      Ui.page().closeAllEditors(false);
      Widgets.drain();
      WorkspaceFiles.open(each);
      editors.adoptDiagram();
      editors.session().edit("Rename", () -> editors.root().setName("Edited"));
      editors.save();
      assertEquals("Edited", CaseFiles.load(each).getName());
    }

    Ui.page().closeAllEditors(false);
    Files.writeString(file, "<<<<<<< ours\n");
    WorkspaceFiles.open(file);
    assertInstanceOf(CaseEditor.class, Ui.page().getActiveEditor());
  }

  @Test
  void thisSiriusHasAllThatIsNamedAndAnotherWouldBeFoundOut() {
    assertEquals(List.of(), Members.absent());
    assertEquals(
        List.of("Session.vanish", "org.eclipse.sirius.Gone"),
        Members.absent(List.of("sirius.business.api.session.Session save vanish", "sirius.Gone")));
  }
}
