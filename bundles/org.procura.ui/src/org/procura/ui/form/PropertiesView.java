package org.procura.ui.form;

import org.eclipse.swt.widgets.Composite;
import org.procura.model.CellValue;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionView;

/** The form of the selected element. */
public final class PropertiesView extends SessionView {
  public static final String ID = Ui.PLUGIN_ID + ".properties";

  @Override
  protected void createContent(Composite content, CaseSession session) {
    ElementForm.follow(
        content,
        session,
        () ->
            session.selection() instanceof CellValue value
                ? value.eContainer()
                : session.selection());
  }

  /** The first field is the name, which a number that was meant for another would replace. */
  @Override
  protected boolean passesFocus() {
    return false;
  }
}
