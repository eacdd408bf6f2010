package org.procura.sirius.services;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.Market;
import org.procura.model.NamedElement;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.TimeBlock;
import org.procura.model.money.MoneyFormat;
import org.procura.model.result.Result;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.report.Ink;
import org.procura.report.PlanFigures;
import org.procura.report.Scope;
import org.procura.report.flow.Annotations;
import org.procura.report.flow.Captions;
import org.procura.report.flow.SourceCards;
import org.procura.report.overview.OfferSheet;
import org.procura.sirius.bridge.CardOrder;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Overlay;

/** The plan table. */
public final class PlanServices {
  private static final String NOTHING = "–";

  /** Its lines, but for sales. Deals come first, and the market last, above its sales. */
  public List<NamedElement> planRows(ProcurementCase root) {
    return CardOrder.cards(root).stream()
        .sorted(
            Comparator.comparingInt(
                card -> card instanceof Market ? 2 : Captions.lapse(card).isPresent() ? 1 : 0))
        .toList();
  }

  /** The heading of a source's line. */
  public String heading(EObject source, boolean sale) {
    String side = sale ? " sales" : source instanceof Market ? " purchases" : "";
    return Labels.name(source)
        + side
        + (SourceCards.isSale(source)
            ? " (sold back)"
            : SourceCards.isFinancial(source) ? " (only hedged)" : "");
  }

  /** What the sheet of offers has under this heading, for the plan that is shown; or a dash. */
  public String decision(EObject element, String heading) {
    Overlay overlay = Overlay.of(element);
    // A break-even is counted from the price, which may have changed since an old plan.
    OfferSheet sheet =
        new OfferSheet(
            Cases.of(element),
            heading.equals("Break-even")
                ? overlay.current()
                : Optional.ofNullable(overlay.result()));
    String text =
        element instanceof Source source && !CardOrder.isCharge(source)
            ? sheet.row(source).get(sheet.header().indexOf(heading)).text()
            : "";
    return text.isEmpty() ? NOTHING : text;
  }

  public boolean isOutOfDate(EObject element) {
    return plan(element).isOutOfDate();
  }

  /** Whether the sheet of offers writes a source in the ink of this name. */
  public boolean hasInk(EObject element, String ink) {
    return element instanceof Source source
        && new OfferSheet(Cases.of(source), Overlay.of(source).current()).ink(source)
            == Ink.valueOf(ink);
  }

  /** The heading of the column of totals, which also carries the out-of-date mark. */
  public String totalHeading(EObject element) {
    return plan(element).isOutOfDate() ? "Total MWh \n(out of date)" : "Total MWh";
  }

  /** One cell of the plan table, given Sirius's line, which for a block lies under its source. */
  public String planCell(EObject line, EObject column, boolean sale) {
    EObject shown = Features.one(line, "target");
    EObject source = shown instanceof TimeBlock ? Features.one(line.eContainer(), "target") : shown;
    return planned(source, sale, shown, column);
  }

  /**
   * One cell of the plan table: expected cost in the column of the case, and otherwise energy.
   *
   * @param line a block, or anything else for all blocks
   * @param column a period, or anything else for all periods
   */
  private static String planned(EObject source, boolean sale, EObject line, EObject column) {
    Optional<SourcePlan> delivery = delivery(source, sale);
    Scope scope =
        new Scope(
            column instanceof Period period ? period.getId() : null,
            line instanceof TimeBlock block ? block.getId() : null);
    Result result = Overlay.of(source).result();
    if (delivery.isEmpty() || result.getCells().stream().noneMatch(scope::contains)) {
      return NOTHING;
    }
    PlanFigures figures = new PlanFigures(result, scope);
    return column instanceof ProcurementCase
        ? MoneyFormat.of(result).amount(figures.cost(delivery.get()))
        : delivery.get().getRole() == SourceRole.CHARGE
            ? NOTHING
            : Figures.upTo(figures.energy(delivery.get()), 1);
  }

  private static Annotations plan(EObject element) {
    return Overlay.of(element).plan();
  }

  private static Optional<SourcePlan> delivery(EObject source, boolean sale) {
    return sale ? plan(source).sale(source) : plan(source).delivery(source);
  }
}
