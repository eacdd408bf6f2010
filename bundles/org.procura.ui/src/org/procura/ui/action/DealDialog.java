package org.procura.ui.action;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.analysis.position.AgreedDeals;
import org.procura.base.Refusal;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.Agreement;
import org.procura.model.edit.DealEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.report.flow.Captions;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;

/** Signs one offer that no plan takes, at the size and price that were agreed. */
final class DealDialog extends TitleAreaDialog {
  private static final String TITLE = "Sign an Offer";

  private final CaseSession session;
  private final Offer offer;

  /** The offer as it was when the dialog opened. */
  private final Offer seen;

  private AgreementFields fields;

  private DealDialog(CaseSession session, Offer offer) {
    super(Ui.shell());
    this.session = session;
    this.offer = offer;
    seen = (Offer) session.snapshot().getSources().get(session.root().getSources().indexOf(offer));
    setHelpAvailable(false);
  }

  /** Says why, if only a plan can give the offer its size. */
  static void open(CaseSession session, Offer offer) {
    if (DealEdits.needsPlan(offer, new Agreement(OptionalDouble.of(1), OptionalDouble.empty()))) {
      MessageDialog.openInformation(
          Ui.shell(),
          TITLE,
          Ui.literal(Labels.place(offer))
              + " has a volume in each period and block, which only a plan can give. Set it to Required, solve with F5, and sign it then.");
    } else {
      new DealDialog(session, offer).open();
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    setTitle("Sign an offer outside the plan");
    setMessage(
        Ui.literal("As quoted: " + SourceKinds.caption(seen))
            + ".\n"
            + Ui.literal(
                Captions.lapse(seen)
                    .map(why -> why + ". Sign it only if the deal was made in time.")
                    .orElse("Enter the size that was agreed. Nothing is sent to the supplier.")));
    Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(area);
    fields = new AgreementFields(area, session.root(), this::check);
    fields.show(seen, Optional.empty());
    return area.getParent();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setText("&Sign");
    getButton(OK).setEnabled(false);
  }

  @Override
  protected void okPressed() {
    // A file that changes on disk is reloaded even while a dialog is open.
    if (!session.contains(offer) || !EcoreUtil.equals(offer, seen)) {
      setErrorMessage(
          "The offer has changed since this dialog was opened. Cancel, and look again.");
      return;
    }
    List<AgreedDeals.Order> order =
        List.of(new AgreedDeals.Order(offer.getId(), Optional.empty(), fields.agreed(seen)));
    LocalDate day = fields.day();
    ProcurementCase trial = session.snapshot();
    if (Ui.waitFor("Cannot Sign", () -> AgreedDeals.sign(trial, order, day)).isPresent()) {
      session.create(
          "Sign " + Labels.name(offer), () -> AgreedDeals.sign(session.root(), order, day).get(0));
      super.okPressed();
    }
  }

  private void check() {
    try {
      fields.tryOut(seen, Optional.empty());
      setErrorMessage(null);
    } catch (Refusal e) {
      setErrorMessage(Ui.literal(e.getMessage()));
    }
    getButton(OK).setEnabled(getErrorMessage() == null);
  }
}
