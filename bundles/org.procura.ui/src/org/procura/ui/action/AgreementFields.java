package org.procura.ui.action;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.model.Cases;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.edit.Agreement;
import org.procura.model.edit.DealEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.OfferState;
import org.procura.report.Ink;
import org.procura.ui.Colours;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.LocaleDays;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;

/**
 * The agreed size and price of some offers, of which one is shown at a time, and the day of
 * signing. A sentence reads the deal back.
 */
final class AgreementFields {
  /** What has been typed for one offer. */
  record Typed(String size, String price) {
    static final Typed BLANK = new Typed("", "");
  }

  private final Map<Offer, Typed> typed = new HashMap<>();
  private final Runnable changed;
  private final Label heading;
  private final Text size;
  private final Label sizeUnit;
  private final Text price;
  private final Label priceUnit;
  private final Text day;
  private final Label sentence;
  private Offer shown;
  private Optional<SourcePlan> plan = Optional.empty();

  /** The parent must have a one-column grid layout. */
  AgreementFields(Composite parent, ProcurementCase root, Runnable changed) {
    this.changed = changed;
    Composite area = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 4).applyTo(area);
    heading = paragraph(area, 1);
    heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    size = field(area, "Agreed si&ze");
    sizeUnit = hint(area);
    price = field(area, "Agreed &price");
    price.setMessage("As quoted");
    priceUnit = hint(area);
    sentence = paragraph(area, 3);
    Colours.paint(sentence, Ink.CONTRACT, null);
    day = field(area, "Signed &on");
    day.setText(CaseDate.of(root).day().orElseGet(LocalDate::now).toString());
    Stream.of(size, price, day).forEach(text -> text.addListener(SWT.Modify, event -> edited()));
  }

  /** Turns to an offer of a case that nobody changes, with its part in the plan if it has one. */
  void show(Offer offer, Optional<SourcePlan> part) {
    shown = null;
    plan = part;
    size.setText(typed(offer).size());
    price.setText(typed(offer).price());
    shown = offer;
    heading.setText(Ui.literal(Labels.name(offer)));
    size.setMessage(part.isPresent() ? "As planned" : "");
    sizeUnit.setText(
        switch (measure(offer)) {
          case NONE -> "% of demand";
          case ENERGY -> "MWh in all, spread as in the plan";
          default -> measure(offer).unit(MoneyFormat.of(offer));
        });
    priceUnit.setText(
        MoneyFormat.of(offer).priceUnit()
            + Field.of(offer.eClass()).stream()
                .filter(field -> "price".equals(field.column()))
                .flatMap(field -> field.spreadWith().stream())
                .filter(index -> index.number(offer) != 0)
                .map(any -> ", as the spread over spot")
                .findFirst()
                .orElse(""));
    readBack();
  }

  Typed typed(Offer offer) {
    return typed.getOrDefault(offer, Typed.BLANK);
  }

  /** Throws a {@link Refusal} for a field that cannot be read. */
  Agreement agreed(Offer offer) {
    Typed own = typed(offer);
    Dimension measure = measure(offer);
    return new Agreement(
        measure == Dimension.NONE
            ? number(offer, "size", own.size().replace("%", ""), measure).stream()
                .map(percent -> percent / 100)
                .findFirst()
            : number(offer, "size", own.size(), measure),
        number(offer, "price", own.price(), Dimension.PRICE));
  }

  /** Throws a {@link Refusal} for a field that holds none. */
  LocalDate day() {
    try {
      return LocaleDays.current().parse(day.getText());
    } catch (Refusal e) {
      throw new Refusal("Write the day as year-month-day, such as 2026-11-30.", e);
    }
  }

  /** Signs a copy of an offer, and says what that gives. Throws a {@link Refusal} if it cannot. */
  String tryOut(Offer offer, Optional<SourcePlan> part) {
    Agreement agreed = agreed(offer);
    if (part.isEmpty() && agreed.size().isEmpty()) {
      throw new Refusal("Enter the size that was agreed.");
    }
    ProcurementCase root = Cases.of(offer);
    Offer copy = (Offer) EcoreUtil.copy(root).getSources().get(root.getSources().indexOf(offer));
    Offer deal = DealEdits.sign(copy, part, agreed, day());
    return agreed.equals(Agreement.AS_PLANNED)
        ? "It is signed as planned, unless you enter other terms."
        : "The deal: "
            + SourceKinds.caption(deal)
            + "."
            + (OfferState.of(copy) == OfferState.OFFER
                ? "\nStill open: " + SourceKinds.caption(copy) + "."
                : "")
            + "\nThe case must then be solved again.";
  }

  private void edited() {
    if (shown != null) {
      typed.put(shown, new Typed(size.getText().strip(), price.getText().strip()));
      readBack();
      changed.run();
    }
  }

  private void readBack() {
    try {
      sentence.setText(Ui.literal(tryOut(shown, plan)));
    } catch (Refusal saidByTheDialog) {
      sentence.setText("");
    }
  }

  private static OptionalDouble number(Offer offer, String what, String text, Dimension measure) {
    try {
      return text.isBlank()
          ? OptionalDouble.empty()
          : OptionalDouble.of(
              new ExpectedUnit(measure, MoneyFormat.of(offer)).read(text, LocaleNumbers.current()));
    } catch (Refusal e) {
      throw new Refusal("The " + what + " of " + Labels.name(offer) + ": " + e.getMessage(), e);
    }
  }

  /** What an offer's size is given in; a share has no dimension. */
  private static Dimension measure(Offer offer) {
    return Field.of(offer.eClass()).stream()
        .filter(field -> field.limit() == Field.Limit.MOST && !ClassNotes.isByCell(offer.eClass()))
        .map(Field::dimension)
        .findFirst()
        .orElse(Dimension.ENERGY);
  }

  private static Text field(Composite area, String label) {
    new Label(area, SWT.NONE).setText(label);
    Text text = new Text(area, SWT.BORDER);
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(text);
    Ui.selectOnFocus(text);
    return text;
  }

  private static Label hint(Composite area) {
    Label label = new Label(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).align(SWT.FILL, SWT.CENTER).applyTo(label);
    return label;
  }

  private static Label paragraph(Composite area, int lines) {
    Label label = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(600, lines * (label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 2))
        .applyTo(label);
    return label;
  }
}
