package org.procura.model.kind.forward;

import java.util.List;
import java.util.stream.Collectors;
import org.procura.base.Values;
import org.procura.model.Cell;
import org.procura.model.Forward;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.TradeSide;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.Phrases;
import org.procura.model.source.PowerKind;
import org.procura.model.source.TypicalValues;
import org.procura.model.source.Wording;
import org.procura.problem.source.Delivery;

/** A forward's decision is MW, the same in every hour of its periods and blocks. */
public final class ForwardKind extends PowerKind<Forward> {
  public ForwardKind() {
    super(Forward.class, Literals.FORWARD);
  }

  @Override
  protected void start(Forward forward, TypicalValues typical) {
    List<Period> periods = typical.root().getHorizon().getPeriods();

    forward.setMaximum(typical.power(1));
    DeliveryTerm term = DeliveryTerm.of(forward).orElseThrow();
    term.from().outside(forward).ifPresent(first -> term.to().setOutside(forward, first));
    term.fix(periods);
  }

  @Override
  protected Wording describe(Forward forward, ProcurementCase root) {
    String blocks =
        forward.getBlocks().isEmpty()
            ? "Baseload"
            : forward.getBlocks().stream()
                .map(Labels::name)
                .collect(Collectors.joining(" + ", "", " hours"));
    String goods =
        isSale(forward)
            ? "Sell back " + (forward.getBlocks().isEmpty() ? "baseload" : blocks)
            : Character.toUpperCase(blocks.charAt(0)) + blocks.substring(1);
    String price = price(forward, root);
    return new Wording(
        Phrases.sentence(
            forward,
            root,
            forward.isSetPrice() ? goods + " at " + price : price + ", " + goods,
            periods(forward),
            (power(forward) + " " + lots(forward)).strip(),
            settlement(forward)),
        price,
        power(forward),
        Phrases.sentence(
            forward, root, goods, periods(forward), lots(forward), settlement(forward)));
  }

  @Override
  protected Delivery delivery(Forward forward, CaseGrid grid) {
    return Delivery.even(
        route(forward),
        Values.generate(
            grid.cells().size(),
            cell ->
                covers(forward, grid.cells().get(cell))
                    ? (isSale(forward) ? -1 : 1) * grid.hours().get(cell)
                    : 0));
  }

  public static boolean isSale(Forward forward) {
    return forward.getSide() == TradeSide.SELL;
  }

  /** Whether a forward delivers in a cell. */
  public static boolean covers(Forward forward, Cell cell) {
    return delivers(forward, cell.period())
        && (forward.getBlocks().isEmpty() || forward.getBlocks().contains(cell.block()));
  }
}
