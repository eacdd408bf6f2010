package org.procura.ui.form;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.ProcurementCase;
import org.procura.model.validation.finding.Finding;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.Drafts;

/** What a form edits: an open case, or an element that a dialog is still preparing for one. */
interface FormTarget {
  ProcurementCase root();

  Drafts drafts();

  List<Finding> findings();

  /** Whether an element can still be edited. */
  boolean contains(EObject element);

  void edit(String label, Runnable change);

  /** How long a field waits after a key before it commits. */
  int pauseMillis();

  record OpenCase(CaseSession session) implements FormTarget {
    @Override
    public ProcurementCase root() {
      return session.root();
    }

    @Override
    public Drafts drafts() {
      return session.drafts();
    }

    @Override
    public List<Finding> findings() {
      return session.findings();
    }

    @Override
    public boolean contains(EObject element) {
      return session.contains(element);
    }

    @Override
    public void edit(String label, Runnable change) {
      session.edit(label, change);
    }

    @Override
    public int pauseMillis() {
      return 700;
    }
  }
}
