package org.procura.sirius;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** Window > Preferences > Procura > Sirius. */
public final class SiriusPreferences extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  public static final String FIRST = "first";

  public SiriusPreferences() {
    super(GRID);
  }

  public static IPreferenceStore store() {
    IPreferenceStore store =
        new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.procura.sirius");
    store.setDefault(FIRST, true);
    return store;
  }

  static boolean comesFirst() {
    return store().getBoolean(FIRST);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(store());
    setDescription(
        "Without this, cases open in the case editor, and Case > Open in Sirius leads to the diagram.");
  }

  @Override
  protected void createFieldEditors() {
    addField(
        new BooleanFieldEditor(FIRST, "&Open cases in the Sirius diagram", getFieldEditorParent()));
  }
}
