package org.procura.ui.page;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.procura.model.RiskSettings;
import org.procura.ui.Ui;
import org.procura.ui.form.ElementForm;
import org.procura.ui.session.CaseSession;

/** The risk settings. */
public final class RiskPage implements CasePage {
  /** In characters. Lines and fields as wide as the editor would be hard to read. */
  private static final int WIDEST = 84;

  private Composite column;

  @Override
  public boolean shows(EObject element) {
    return element instanceof RiskSettings;
  }

  @Override
  public void create(Composite parent, CaseSession session) {
    column = Ui.column(parent);
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.FILL)
        .grab(true, true)
        .hint(new PixelConverter(parent).convertWidthInCharsToPixels(WIDEST), 60)
        .applyTo(column);
    ElementForm.follow(column, session, () -> session.root().getRisk());
  }

  @Override
  public void setFocus() {
    column.forceFocus();
  }
}
