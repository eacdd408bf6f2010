package org.procura.sirius.entry;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.procura.model.Cases;
import org.procura.model.Offer;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.GroupEdits;
import org.procura.model.edit.Names;
import org.procura.model.edit.SourcePrice;
import org.procura.model.edit.SourceSize;
import org.procura.model.edit.TypedTerm;
import org.procura.model.kind.SourceKinds;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.Deals;
import org.procura.model.source.Wording;
import org.procura.report.overview.OfferSheet;
import org.procura.sirius.bridge.Overlay;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.LocaleNumbers;

/** A source's row in the sheet of offers. */
final class SourceEntries {
  private SourceEntries() {}

  static Entry of(Source source, String key) {
    ProcurementCase root = Cases.of(source);
    Wording wording = SourceKinds.of(source).wording(source, root);
    Optional<Offer> open =
        Optional.of(source)
            .filter(each -> each instanceof Offer && !Deals.isDeal(each))
            .map(Offer.class::cast);
    return switch (key) {
      case "Price" ->
          typed(new SourcePrice(source), listed(source, MoneyFormat.of(root).priceUnit()));
      case "Size" -> typed(new SourceSize(source), wording.size());
      case "Other terms" ->
          Entry.fixed(
              listed(source, "Terms")
                  .replaceFirst("^" + Pattern.quote(wording.size()) + "(; |$)", ""));
      case "Valid until" ->
          open.map(offer -> Entry.field(offer, Literals.OFFER__VALID_UNTIL)).orElse(Entry.NONE);
      case "Group" ->
          source instanceof Offer offer
              ? new Entry(
                  Deals.group(offer),
                  open.isEmpty() ? null : name -> () -> GroupEdits.move(offer, Names.clean(name)))
              : Entry.NONE;
      case "State" -> new Entry(listed(source, key), open.map(SourceEntries::choice).orElse(null));
      default -> Entry.fixed(listed(source, key));
    };
  }

  private static String listed(Source source, String heading) {
    OfferSheet sheet = new OfferSheet(Cases.of(source), Overlay.of(source).current());
    return sheet.row(source).get(sheet.header().indexOf(heading)).text();
  }

  /** A spread is shown as "spot + 3", and may be typed so. */
  private static Entry typed(TypedTerm term, String text) {
    if (!term.isEditable()) {
      return Entry.fixed(text);
    }
    ExpectedUnit unit = new ExpectedUnit(term.dimension(), MoneyFormat.of(term.source()));
    boolean spread = term instanceof SourcePrice price && price.isSpread();
    return new Entry(
        text,
        typed ->
            term.read(
                spread
                    ? typed
                        .replaceFirst("(?i)^\\s*spot\\s*[-−]\\s*", "-")
                        .replaceFirst("(?i)^\\s*spot\\s*\\+", "")
                    : typed,
                number -> unit.read(number, LocaleNumbers.current())));
  }

  /** What a plan says of an offer may be left in the cell, and means that the solver decides. */
  private static Function<String, Runnable> choice(Offer offer) {
    return Entry.field(offer, Literals.OFFER__COMMITMENT)
        .reader()
        .compose(typed -> typed.strip().matches("Chosen|Not chosen|Undecided") ? "" : typed);
  }
}
