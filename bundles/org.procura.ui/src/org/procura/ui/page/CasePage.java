package org.procura.ui.page;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.procura.ui.session.CaseSession;

/**
 * A tab of the case editor, or a page of its Data or Setup tab. Bundles give those through the
 * extension point {@code pages}.
 */
public interface CasePage {
  /**
   * Fills a composite that has a one-column grid layout. It is called when the page is first shown.
   */
  void create(Composite parent, CaseSession session);

  /** Whether this is the page with an element's numbers. It may be asked before {@link #create}. */
  default boolean shows(EObject element) {
    return false;
  }

  void setFocus();
}
