package org.procura.ui.page;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.procura.report.Ink;
import org.procura.report.flow.Captions;
import org.procura.ui.Banner;
import org.procura.ui.form.QuoteDialog;
import org.procura.ui.session.CaseSession;

/** The strip that says why the chosen offer has lapsed, and quotes it anew. */
final class LapseBanner {
  private final Banner banner;
  private EObject shown;

  LapseBanner(Composite parent, CaseSession session) {
    banner = new Banner(parent, Ink.WARNING, Ink.WARNING_TINT);
    banner.button("Quote Anew...", null, () -> QuoteDialog.open(session, shown));
  }

  void show(EObject source) {
    shown = source;
    banner.show(Captions.lapse(source).map(why -> why + ".").orElse(""));
  }
}
