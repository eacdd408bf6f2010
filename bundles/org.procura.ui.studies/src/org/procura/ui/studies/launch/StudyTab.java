package org.procura.ui.studies.launch;

import java.util.function.Supplier;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.model.io.StudyFiles;
import org.procura.report.Ink;
import org.procura.study.LocalVenue;
import org.procura.study.Slurm;
import org.procura.ui.Colours;
import org.procura.ui.Ui;
import org.procura.ui.files.CaseParts;
import org.procura.ui.studies.StudyUi;

/** The page of the Run Configurations dialog: which study, and where to run it. */
public final class StudyTab extends AbstractLaunchConfigurationTab {
  /** The pages of a study's configuration. */
  public static final class Tabs extends AbstractLaunchConfigurationTabGroup {
    @Override
    public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
      setTabs(new StudyTab());
    }
  }

  private Combo study;
  private Combo place;
  private Spinner jobs;
  private Text sbatch;
  private Button again;

  @Override
  public String getName() {
    return "Study";
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(area);
    study = field(area, "&Study", () -> new Combo(area, SWT.DROP_DOWN));
    CaseParts.below(ResourcesPlugin.getWorkspace().getRoot(), StudyFiles.EXTENSION)
        .forEach(file -> study.add(StudyUi.name(file)));
    place = field(area, "Run &on", () -> new Combo(area, SWT.READ_ONLY));
    place.setItems("This computer", "Slurm cluster");
    note(
        area,
        "For Slurm, run Procura on a login node. The nodes must see the study, Procura and Java at the same paths.");
    jobs = field(area, "Runs at o&nce", () -> new Spinner(area, SWT.BORDER));
    jobs.setMaximum(LocalVenue.MOST_JOBS);
    GridDataFactory.swtDefaults().applyTo(jobs);
    note(area, "0 means one for each processor, or no limit on Slurm.");
    sbatch = field(area, "Options for s&batch", () -> new Text(area, SWT.BORDER));
    sbatch.setMessage("--partition=short --time=30 --mem=2G");
    again = field(area, "", () -> new Button(area, SWT.CHECK));
    again.setText("Solve runs again whose inputs are unchanged");
    again.addListener(SWT.Selection, event -> updateLaunchConfigurationDialog());
    setControl(area);
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    StudyLaunch.of(
            StudyUi.fileAtHand(Ui.page().getSelection(), StudyFiles.EXTENSION)
                .map(StudyUi::name)
                .orElse(""))
        .applyTo(configuration);
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    try {
      StudyLaunch settings = StudyLaunch.of(configuration);
      study.setText(settings.study());
      place.select(settings.slurm() ? 1 : 0);
      jobs.setSelection(settings.jobs());
      sbatch.setText(settings.sbatch());
      sbatch.setEnabled(settings.slurm());
      again.setSelection(settings.again());
    } catch (CoreException e) {
      setErrorMessage(e.getMessage());
    }
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    boolean slurm = place.getSelectionIndex() == 1;
    sbatch.setEnabled(slurm);
    new StudyLaunch(
            study.getText().strip(),
            slurm,
            jobs.getSelection(),
            sbatch.getText(),
            again.getSelection())
        .applyTo(configuration);
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    try {
      StudyLaunch settings = StudyLaunch.of(configuration);
      settings.file();
      settings.venue();
      setErrorMessage(
          settings.slurm() && !Slurm.isInstalled()
              ? "Slurm's sbatch is not on this computer's path."
              : null);
    } catch (CoreException | Refusal e) {
      setErrorMessage(e.getMessage());
    }
    return getErrorMessage() == null;
  }

  private <T extends Control> T field(Composite area, String label, Supplier<T> maker) {
    new Label(area, SWT.NONE).setText(label);
    T control = maker.get();
    StudyUi.stretched().applyTo(control);
    control.addListener(SWT.Modify, event -> updateLaunchConfigurationDialog());
    return control;
  }

  private static void note(Composite area, String text) {
    new Label(area, SWT.NONE);
    Label label = new Label(area, SWT.WRAP);
    label.setText(text);
    Colours.paint(label, Ink.MUTED, null);
    StudyUi.stretched().hint(360, SWT.DEFAULT).applyTo(label);
  }
}
