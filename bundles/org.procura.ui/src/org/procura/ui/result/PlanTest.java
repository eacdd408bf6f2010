package org.procura.ui.result;

import org.eclipse.swt.widgets.Composite;
import org.procura.ui.session.CaseSession;

/** A page of the Risk view. Bundles add theirs through the extension point {@code planTests}. */
public interface PlanTest {
  /** Fills a composite that has a one-column grid layout, when the page is first shown. */
  void create(Composite parent, CaseSession session);
}
