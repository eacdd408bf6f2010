package org.procura.ui.action;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.eclipse.swt.widgets.Text;
import org.procura.analysis.position.Tranche;
import org.procura.base.Refusal;
import org.procura.model.Offer;
import org.procura.model.calendar.CaseDate;
import org.procura.model.result.SourcePlan;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Ink;
import org.procura.report.Warnings;
import org.procura.report.decision.PurchaseTable;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.solving.current.SolvedCase;
import org.procura.ui.Colours;
import org.procura.ui.LocaleDays;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;

/**
 * Asks which offers of the plan have been signed, and turns them into deals in one undoable edit.
 */
public final class SignDialog extends TitleAreaDialog {
  private static final String TITLE = "Sign Offers";
  private static final int WIDEST = 600;

  private final CaseSession session;
  private final Tranche all;
  private Table table;
  private Text day;

  private SignDialog(CaseSession session, Tranche all) {
    super(Ui.shell());
    this.session = session;
    this.all = all;
    setHelpAvailable(false);
  }

  /** Whether the current plan has something to sign of this element. */
  static boolean canSign(CaseSession session, Offer offer) {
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
    if (all.isPresent() && !keepsLimits(all.get())) {
      return;
    } else if (all.isEmpty() || current.isEmpty()) {
      MessageDialog.openInformation(
          Ui.shell(),
          TITLE,
          own.flatMap(SolvedCase::whyOutOfDate).map(why -> why + "\n\n").orElse("")
              + "A deal takes its size from the case's own, current plan. Solve the case first, with F5.");
    } else if (all.get().offers().isEmpty()) {
      MessageDialog.openInformation(Ui.shell(), TITLE, "The plan has no offer left to sign.");
    } else {
      new SignDialog(session, all.get()).open();
    }
  }

  /** Says why, if the plan does not. */
  private static boolean keepsLimits(Tranche all) {
    return Ui.waitFor(TITLE, all::requireWithinLimits).isPresent();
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
        "A deal has a fixed size and price, and is part of every later plan. Nothing is sent to the supplier.");
    Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(area);
    for (String warning : Warnings.beforeSigning(all.solved())) {
      Label label = new Label(area, SWT.WRAP);
      label.setText(Ui.literal(warning));
      Colours.paint(label, Ink.WARNING, null);
      GridDataFactory.fillDefaults().span(2, 1).hint(600, SWT.DEFAULT).applyTo(label);
    }
    createTable(area);
    new Label(area, SWT.NONE).setText("Signed &on");
    day = new Text(area, SWT.BORDER);
    day.setText(CaseDate.of(session.root()).day().orElseGet(LocalDate::now).toString());
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(day);
    day.addListener(SWT.Modify, event -> check());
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
    LocalDate signedOn = day().orElseThrow();
    session.edit(
        "Sign "
            + (chosen.offers().size() == 1
                ? chosen.offers().get(0).getName()
                : chosen.offers().size() + " Offers"),
        () -> session.results().carry(all.solved(), chosen.sign(session.root(), signedOn)));
    super.okPressed();
  }

  private void createTable(Composite area) {
    table = new Table(area, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    Listing listing = new PurchaseTable(all.solved()).full(all.offers());
    for (int column = 0; column < listing.header().size(); column++) {
      new TableColumn(table, listing.isNumeric(column) ? SWT.RIGHT : SWT.LEFT)
          .setText(listing.header().get(column));
    }
    String only =
        session.selection() instanceof Offer offer && canSign(session, offer)
            ? offer.getId()
            : null;
    for (int row = 0; row < all.offers().size(); row++) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(listing.rows().get(row).stream().map(ListedValue::text).toArray(String[]::new));
      item.setChecked(only == null || only.equals(all.offers().get(row).getElementId()));
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(Math.min(WIDEST, column.getWidth() + 8));
    }
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(2, 1)
        .hint(
            SWT.DEFAULT, table.getItemHeight() * Math.min(12, Math.max(4, all.offers().size() + 1)))
        .applyTo(table);
    table.addListener(SWT.Selection, event -> check());
  }

  private List<SourcePlan> ticked() {
    return IntStream.range(0, table.getItemCount())
        .filter(row -> table.getItem(row).getChecked())
        .mapToObj(all.offers()::get)
        .toList();
  }

  private Optional<LocalDate> day() {
    try {
      return Optional.of(LocaleDays.current().parse(day.getText()));
    } catch (Refusal e) {
      return Optional.empty();
    }
  }

  private void check() {
    setErrorMessage(
        ticked().isEmpty()
            ? "Tick the offers that are signed."
            : day().isEmpty() ? "Write the day as year-month-day, such as 2026-11-30." : null);
    getButton(OK).setEnabled(getErrorMessage() == null);
  }
}
