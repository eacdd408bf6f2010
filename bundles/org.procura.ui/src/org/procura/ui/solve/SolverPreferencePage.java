package org.procura.ui.solve;

import java.util.Arrays;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.DirectoryFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.procura.base.text.Figures;
import org.procura.planning.search.Formulation;
import org.procura.ui.LocaleNumbers;

/** Window > Preferences > Procura. */
public final class SolverPreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int PATH_CHARACTERS = 36;

  private DirectoryFieldEditor folder;

  public SolverPreferencePage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(SolverPreferences.store());
    setDescription(
        "A plan counts as optimal once it is proved to lie within the gap of the best possible. At the time limit, the best plan so far is shown and marked as not proved.");
  }

  @Override
  protected void createFieldEditors() {
    Composite parent = getFieldEditorParent();
    addField(new NumberField(SolverPreferences.GAP_PERCENT, "&Gap (%):", 100, parent));
    addField(
        new NumberField(
            SolverPreferences.TIME_LIMIT, "&Time limit (seconds, 0 for none):", 1e7, parent));
    String[][] formulations =
        Arrays.stream(Formulation.values())
            .map(each -> new String[] {each.keyword(), each.keyword()})
            .toArray(String[][]::new);
    addField(
        new ComboFieldEditor(SolverPreferences.FORMULATION, "&Formulation:", formulations, parent));
    String[][] solvers = {{"SCIP, as bundled", "scip"}, {"SCIP through JSCIPOpt", "jscipopt"}};
    addField(new ComboFieldEditor(SolverPreferences.SOLVER, "&Solver:", solvers, parent));
    folder = new DirectoryFieldEditor(SolverPreferences.JSCIPOPT, "&JSCIPOpt folder:", parent);
    addField(folder);
  }

  @Override
  protected void adjustGridLayout() {
    super.adjustGridLayout();
    Text path = folder.getTextControl(getFieldEditorParent());
    ((GridData) path.getLayoutData()).widthHint =
        new PixelConverter(path).convertWidthInCharsToPixels(PATH_CHARACTERS);
  }

  /** A number from zero up to a limit, typed in the user's locale. */
  private static final class NumberField extends StringFieldEditor {
    private final double most;

    NumberField(String key, String label, double most, Composite parent) {
      super(key, label, parent);
      this.most = most;
      setErrorMessage("Enter a number from 0 to " + Figures.fixed(most, 0) + ".");
    }

    @Override
    protected boolean doCheckState() {
      return number() >= 0 && number() <= most;
    }

    @Override
    protected void doLoad() {
      setStringValue(
          LocaleNumbers.current().format(getPreferenceStore().getDouble(getPreferenceName())));
    }

    @Override
    protected void doLoadDefault() {
      setStringValue(
          LocaleNumbers.current()
              .format(getPreferenceStore().getDefaultDouble(getPreferenceName())));
    }

    @Override
    protected void doStore() {
      getPreferenceStore().setValue(getPreferenceName(), number());
    }

    private double number() {
      return LocaleNumbers.current().parse(getStringValue().replace("%", "")).orElse(-1);
    }
  }
}
