package org.procura.ui.scenarios.tables;

import java.util.function.Supplier;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.procura.base.Refusal;
import org.procura.ui.session.CaseSession;
import org.procura.ui.wizard.FieldsPage;
import org.procura.ui.wizard.OnePageWizard;

/**
 * A wizard of one page that shows what it would do to the open case, and does it as one command.
 */
abstract class PreviewWizard extends OnePageWizard {
  private final CaseSession session;
  private final ProposalForm form;

  PreviewWizard(CaseSession session, String title, String description) {
    super(title, description);
    this.session = session;
    session.drafts().commitQuietly();
    form = new ProposalForm(session, "File", () -> getContainer().updateButtons());
  }

  /** Adds the fields below that of the file. The supplier throws a {@link Refusal} to object. */
  abstract Supplier<ProposalForm.Work> fields(FieldsPage fields);

  final CaseSession session() {
    return session;
  }

  final ProposalForm form() {
    return form;
  }

  @Override
  protected final void fill(FieldsPage page, IStructuredSelection selected) {
    form.fill(page, this::fields);
  }

  @Override
  public final boolean canFinish() {
    return super.canFinish() && !form.hasFailed();
  }

  @Override
  public final boolean performFinish() {
    return form.apply(getWindowTitle());
  }
}
