package org.procura.ui.action;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.procura.analysis.position.Tranche;
import org.procura.base.Refusal;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.Agreement;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.Deals;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Ink;
import org.procura.report.Warnings;
import org.procura.report.decision.PurchaseTable;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.solving.current.SolvedCase;
import org.procura.ui.Colours;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;

/**
 * Asks which offers of the plan have been signed, and turns them into deals in one undoable edit.
 */
public final class SignDialog extends TitleAreaDialog {
  private static final String TITLE = "Sign Offers";
  private static final String AS_PLANNED = "as planned";
  private static final int WIDEST = 600;

  /** The column of what was agreed, after that of the planned size. */
  private static final int AGREED = 3;

  private final CaseSession session;
  private final Tranche all;
  private final List<SourcePlan> rounded;
  private Table table;
  private AgreementFields fields;

  private SignDialog(CaseSession session, Tranche all, List<SourcePlan> rounded) {
    super(Ui.shell());
    this.session = session;
    this.all = all;
    this.rounded = rounded;
    setHelpAvailable(false);
  }

  /** Whether an element is an offer whose quote has not been signed yet. */
  public static boolean suits(EObject element) {
    return element instanceof Offer offer && !Deals.isDeal(offer) && Deals.takenAs(offer).isEmpty();
  }

  /** Signs one offer, whether the current plan takes anything from it or not. */
  public static void open(CaseSession session, Offer offer) {
    if (session.drafts().commit()) {
      session.select(offer);
      if (session.isSettled() && isPlanned(session, offer)) {
        open(session);
      } else {
        DealDialog.open(session, offer);
      }
    }
  }

  private static boolean isPlanned(CaseSession session, Offer offer) {
    return session.results().current().stream()
        .flatMap(solved -> Tranche.of(solved).offers().stream())
        .anyMatch(each -> each.getElementId().equals(offer.getId()));
  }

  /** Ticks the selected offer if it can be signed, and otherwise all. */
  public static void open(CaseSession session) {
    if (!session.drafts().commit()) {
      return;
    }
    Optional<SolvedCase> own =
        session
            .results()
            .shown()
            .filter(any -> session.isSettled() && !session.results().isOther());
    Optional<SolvedCase> current = session.results().current().filter(any -> session.isSettled());
    boolean valid = session.findings().stream().noneMatch(Finding::error);
    Optional<Tranche> all =
        current.or(() -> own).filter(solved -> valid && solved.hasSameData()).map(Tranche::of);
    Optional<List<SourcePlan>> rounded = all.flatMap(SignDialog::tradable);
    if (all.isPresent() && rounded.isEmpty()) {
      return;
    } else if (all.isEmpty() || current.isEmpty()) {
      MessageDialog.openInformation(
          Ui.shell(),
          TITLE,
          own.flatMap(SolvedCase::whyOutOfDate).map(why -> why + "\n\n").orElse("")
              + "A deal takes its size from the case's own, current plan. Solve the case first, with F5."
              + " To sign an offer at a size of your own, right-click it and choose Sign.");
    } else if (all.get().offers().isEmpty()) {
      MessageDialog.openInformation(
          Ui.shell(),
          TITLE,
          "The plan has no offer left to sign. To sign another, right-click it and choose Sign.");
    } else {
      new SignDialog(session, all.get(), rounded.orElseThrow()).open();
    }
  }

  /** The offers in the sizes of their deals. Says why not, if the plan breaks a limit. */
  private static Optional<List<SourcePlan>> tradable(Tranche all) {
    return Ui.waitFor(TITLE, () -> all.requireWithinLimits().tradable());
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    setTitle("Turn offers of the plan into deals");
    setMessage(
        "A deal has a fixed size and price, and is part of every later plan. Nothing is sent to the supplier.\nSelect an offer to enter another size or price than the plan's.");
    Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(area);
    for (String warning : Warnings.beforeSigning(all.solved())) {
      Label label = new Label(area, SWT.WRAP);
      label.setText(Ui.literal(warning));
      Colours.paint(label, Ink.WARNING, null);
      GridDataFactory.fillDefaults().hint(600, SWT.DEFAULT).applyTo(label);
    }
    createTable(area);
    fields = new AgreementFields(area, session.root(), this::check);
    turnTo(table.getSelectionIndex());
    return area.getParent();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setText("&Sign");
  }

  @Override
  protected void okPressed() {
    // A file that changes on disk is reloaded even while a dialog is open.
    if (!session.isSettled()
        || session.results().current().filter(all.solved()::isSameAs).isEmpty()) {
      setErrorMessage(
          "The case or its plan has changed since this dialog was opened. Cancel, and look again.");
      return;
    }
    Tranche chosen = new Tranche(all.solved(), ticked());
    LocalDate signedOn = fields.day();
    Map<String, Agreement> agreed = new HashMap<>();
    chosen.offers().forEach(each -> agreed.put(each.getElementId(), fields.agreed(offer(each))));
    boolean asPlanned = agreed.values().stream().allMatch(Agreement.AS_PLANNED::equals);
    ProcurementCase trial = session.snapshot();
    if (!asPlanned
        && Ui.waitFor("Cannot Sign", () -> chosen.sign(trial, agreed, signedOn)).isEmpty()) {
      return;
    }
    List<String> advice = new ArrayList<>();
    session.edit(
        "Sign "
            + (chosen.offers().size() == 1
                ? chosen.offers().get(0).getName()
                : chosen.offers().size() + " Offers"),
        () -> {
          if (asPlanned) {
            SolvedCase signed = chosen.sign(session.root(), signedOn);
            session.results().carry(all.solved(), signed);
            chosen.whySolveAgain(signed).ifPresent(advice::add);
          } else {
            chosen.sign(session.root(), agreed, signedOn);
          }
        });
    advice.forEach(session::setNotice);
    super.okPressed();
  }

  private void createTable(Composite area) {
    table = new Table(area, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    Listing listing = new PurchaseTable(all.solved()).full(rounded);
    for (int column = 0; column < listing.header().size(); column++) {
      new TableColumn(table, listing.isNumeric(column) ? SWT.RIGHT : SWT.LEFT)
          .setText(listing.header().get(column));
    }
    new TableColumn(table, SWT.LEFT, AGREED).setText("Agreed");
    String only =
        session.selection() instanceof Offer offer && isPlanned(session, offer)
            ? offer.getId()
            : null;
    for (int row = 0; row < all.offers().size(); row++) {
      TableItem item = new TableItem(table, SWT.NONE);
      List<String> texts =
          new ArrayList<>(listing.rows().get(row).stream().map(ListedValue::text).toList());
      texts.add(AGREED, AS_PLANNED);
      item.setText(texts.toArray(String[]::new));
      item.setChecked(only == null || only.equals(all.offers().get(row).getElementId()));
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(Math.min(WIDEST, column.getWidth() + 8));
    }
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(
            SWT.DEFAULT, table.getItemHeight() * Math.min(12, Math.max(4, all.offers().size() + 1)))
        .applyTo(table);
    table.select(all.offers().indexOf(ticked().get(0)));
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.item instanceof TableItem item) {
            turnTo(table.indexOf(item));
          }
          check();
        });
  }

  private List<SourcePlan> ticked() {
    return IntStream.range(0, table.getItemCount())
        .filter(row -> table.getItem(row).getChecked())
        .mapToObj(all.offers()::get)
        .toList();
  }

  private Offer offer(SourcePlan part) {
    return SourceKinds.offers(all.solved().root()).stream()
        .filter(each -> each.getId().equals(part.getElementId()))
        .findFirst()
        .orElseThrow();
  }

  private void turnTo(int row) {
    table.select(row);
    fields.show(offer(all.offers().get(row)), Optional.of(all.offers().get(row)));
  }

  private void check() {
    for (int row = 0; row < table.getItemCount(); row++) {
      AgreementFields.Typed typed = fields.typed(offer(all.offers().get(row)));
      String terms =
          typed.equals(AgreementFields.Typed.BLANK)
              ? AS_PLANNED
              : (typed.size() + (typed.price().isEmpty() ? "" : " at " + typed.price())).strip();
      TableItem item = table.getItem(row);
      if (!terms.equals(item.getText(AGREED))) {
        // Whoever enters an offer's terms means to sign it.
        item.setText(AGREED, terms);
        item.setChecked(true);
      }
    }
    try {
      fields.day();
      ticked().stream()
          .filter(part -> !fields.agreed(offer(part)).equals(Agreement.AS_PLANNED))
          .forEach(part -> fields.tryOut(offer(part), Optional.of(part)));
      setErrorMessage(ticked().isEmpty() ? "Tick the offers that are signed." : null);
    } catch (Refusal e) {
      setErrorMessage(Ui.literal(e.getMessage()));
    }
    getButton(OK).setEnabled(getErrorMessage() == null);
  }
}
