package org.procura.ui.studies.wizard;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.StudyFiles;
import org.procura.model.study.Study;
import org.procura.study.StudyTemplate;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.files.CaseParts;
import org.procura.ui.studies.StudyUi;
import org.procura.ui.wizard.FieldsPage;
import org.procura.ui.wizard.OnePageWizard;

/** File > New > Study: some usual experiments on one case, in a file beside it. */
public final class NewStudyWizard extends OnePageWizard {
  private Text name;
  private Supplier<IFile> subject;
  private Supplier<StudyTemplate> template;

  public NewStudyWizard() {
    super("New Study", "A study solves a case for many settings, and shows what each costs.");
  }

  @Override
  protected void fill(FieldsPage page, IStructuredSelection selection) {
    Optional<IFile> atHand = StudyUi.fileAtHand(selection, CaseFiles.EXTENSION);
    List<IFile> cases =
        Stream.concat(
                atHand.stream(),
                CaseParts.below(ResourcesPlugin.getWorkspace().getRoot(), CaseFiles.EXTENSION)
                    .stream())
            .distinct()
            .toList();
    if (cases.isEmpty()) {
      page.note("A study needs a case. Make one first, with File > New > Case.");
    } else {
      name = page.text("Name", "My study", "." + StudyFiles.EXTENSION);
      name.selectAll();
      subject = page.choice("Case", cases, StudyUi::name);
      template = page.choice("Experiments", List.of(StudyTemplate.values()), StudyTemplate::title);
      page.note(
          "The study is saved beside its case. Its editor adds more cases, experiments and values.");
    }
    page.check(this::file);
  }

  @Override
  public boolean performFinish() {
    IFile file = file();
    IFile caseFile = subject.get();
    StudyTemplate experiments = template.get();
    Optional<IFile> made =
        Ui.waitFor(
            "Cannot Create the Study",
            () -> {
              ProcurementCase root = CaseFiles.loadValid(caseFile.getLocation().toPath());
              Study study = experiments.create(caseFile.getName(), root);
              file.create(new ByteArrayInputStream(StudyFiles.bytes(study)), false, null);
              return file;
            });
    made.ifPresent(WorkspaceFiles::open);
    return made.isPresent();
  }

  private IFile file() {
    if (name == null || name.getText().isBlank()) {
      throw new Refusal("Enter a name.");
    }
    String fileName =
        name.getText()
            .strip()
            .replaceFirst("(\\." + StudyFiles.EXTENSION + ")?$", "." + StudyFiles.EXTENSION);
    IStatus valid = ResourcesPlugin.getWorkspace().validateName(fileName, IResource.FILE);
    if (!valid.isOK()) {
      throw new Refusal(valid.getMessage());
    }
    IFile file = subject.get().getParent().getFile(IPath.fromOSString(fileName));
    if (file.exists()) {
      throw new Refusal(StudyUi.name(file) + " exists already.");
    }
    return file;
  }
}
