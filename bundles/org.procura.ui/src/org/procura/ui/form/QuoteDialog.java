package org.procura.ui.form;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.edit.NewQuote;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.meta.PeriodField;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.Deals;
import org.procura.model.source.OfferState;
import org.procura.report.Ink;
import org.procura.report.flow.Captions;
import org.procura.ui.Colours;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.LocaleDays;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;

/** Asks for the price, validity and term of a new quote, and gives them to an offer in one edit. */
public final class QuoteDialog extends Dialog {
  private static final String TITLE = "Quote Anew";
  private static final int WIDTH = 480;

  private final CaseSession session;
  private final Offer offer;
  private final ExpectedUnit unit;
  private Text price;
  private Text validUntil;
  private Text first;
  private Text last;
  private Label sentence;

  private QuoteDialog(CaseSession session, Offer offer) {
    super(Ui.shell());
    this.session = session;
    this.offer = offer;
    unit = new ExpectedUnit(Dimension.PRICE, MoneyFormat.of(offer));
  }

  /** Says why, if the element cannot be quoted anew. */
  public static void open(CaseSession session, EObject element) {
    if (!session.drafts().commit()) {
      return;
    }
    if (NewQuote.suits(element)) {
      new QuoteDialog(session, (Offer) element).open();
    } else {
      MessageDialog.openInformation(
          Ui.shell(),
          TITLE,
          element instanceof Offer offer && !Deals.isDeal(offer)
              ? "A new quote " + CaseDate.NEEDED + "."
              : "Choose an offer that has not been signed.");
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TITLE);
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    paragraph(area, SWT.DEFAULT)
        .setText(
            Ui.literal(
                Labels.place(offer)
                    + ": "
                    + SourceKinds.caption(offer)
                    + "."
                    + Captions.lapse(offer).map(why -> "\n" + why + ".").orElse("")));
    NewQuote quote = NewQuote.suggested(offer);
    String label =
        ClassNotes.isByCell(offer.eClass())
            ? "Mean price"
            : Field.of(offer.eClass(), offer.eClass().getEStructuralFeature("price"))
                .orElseThrow()
                .label();
    price =
        field(
            area,
            label,
            Double.isNaN(quote.price()) ? "" : LocaleNumbers.current().format(quote.price()),
            unit.label());
    validUntil =
        field(area, "Valid until", Objects.toString(quote.validUntil(), ""), "Blank never expires");
    first = field(area, "From", quote.first().name(), "");
    last = field(area, "To", quote.last().name(), "");
    sentence = paragraph(area, convertHeightInCharsToPixels(4));
    price.selectAll();
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    readBack();
  }

  @Override
  protected void okPressed() {
    // A file that changes on disk is reloaded even while a dialog is open.
    readBack()
        .ifPresent(
            quote -> {
              session.edit("Quote " + Labels.name(offer) + " Anew", () -> quote.applyTo(offer));
              super.okPressed();
            });
  }

  private static Label paragraph(Composite area, int height) {
    Label label = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, false).hint(WIDTH, height).applyTo(label);
    return label;
  }

  private Text field(Composite area, String label, String value, String after) {
    new Label(area, SWT.NONE).setText(label);
    Text text = new Text(area, SWT.BORDER);
    text.setText(value);
    GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(text);
    Ui.selectOnFocus(text);
    text.addListener(SWT.Modify, event -> readBack());
    new Label(area, SWT.NONE).setText(after);
    return text;
  }

  /** Shows the offer as it would be, or why the quote cannot be taken. */
  private Optional<NewQuote> readBack() {
    try {
      if (!session.contains(offer) || !NewQuote.suits(offer)) {
        throw new Refusal(
            "The offer has changed since this dialog was opened. Cancel, and look again");
      }
      NewQuote quote =
          new NewQuote(
              unit.read(price.getText(), LocaleNumbers.current()),
              validUntil.getText().isBlank()
                  ? null
                  : LocaleDays.current().parse(validUntil.getText()),
              period(first),
              period(last));
      say(tryOut(quote), true);
      return Optional.of(quote);
    } catch (Refusal e) {
      say(e.getMessage(), false);
      return Optional.empty();
    }
  }

  private DatedPeriod period(Text field) {
    return PeriodField.requireDated(field.getText().strip(), session.root().getHorizon());
  }

  private String tryOut(NewQuote quote) {
    Offer copy =
        (Offer)
            EcoreUtil.copy(session.root())
                .getSources()
                .get(session.root().getSources().indexOf(offer));
    quote.applyTo(copy);
    Optional<String> lapse = OfferState.lapse(copy);
    if (lapse.isPresent()) {
      throw new Refusal("It would lapse at once: " + lapse.get());
    }
    return "It becomes: "
        + SourceKinds.caption(copy)
        + (copy.getValidUntil() == null ? "" : ", valid until " + copy.getValidUntil());
  }

  private void say(String text, boolean fine) {
    sentence.setText(Ui.literal(text + "."));
    Colours.paint(sentence, fine ? Ink.CONTRACT : Ink.ERROR, null);
    getButton(OK).setEnabled(fine);
  }
}
