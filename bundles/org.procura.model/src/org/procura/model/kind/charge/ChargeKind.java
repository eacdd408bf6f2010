package org.procura.model.kind.charge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.Values;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Charge;
import org.procura.model.Labels;
import org.procura.model.PeakSpan;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Days;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.SourceKind;
import org.procura.model.source.TypicalValues;
import org.procura.model.source.Wording;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.Tariff;

/** A charge delivers nothing and leaves nothing to decide. It is due on the offtake. */
public final class ChargeKind extends SourceKind<Charge> {
  public ChargeKind() {
    super(Charge.class, Literals.CHARGE);
  }

  @Override
  public boolean isCharge() {
    return true;
  }

  @Override
  protected void start(Charge charge, TypicalValues typical) {
    // No rate is typical, so a charge costs nothing until one is typed.
  }

  @Override
  protected Wording describe(Charge charge, ProcurementCase root) {
    MoneyFormat money = MoneyFormat.of(root);
    String perMwh = charge.getPerMwh() == 0 ? "" : money.price(charge.getPerMwh());
    String others =
        joined(
            " + ",
            charge.getPerKw() == 0
                ? ""
                : Figures.fixed(charge.getPerKw(), 2)
                    + " "
                    + money.symbol()
                    + "/kW of each "
                    + charge.getPeakOver().getLiteral()
                    + "'s peak",
            charge.getPerPeriod() == 0 ? "" : money.amount(charge.getPerPeriod()) + " a period");
    String price = perMwh.isEmpty() && others.isEmpty() ? "No rate yet" : perMwh;
    String when =
        joined(
            ", ",
            charge.getBlocks().isEmpty()
                ? ""
                : charge.getBlocks().stream()
                    .map(Labels::name)
                    .collect(Collectors.joining(" + ", "in ", " hours")),
            term(charge).words());
    return new Wording(
        joined(", ", joined(" + ", price, others), when), price, "", joined(", ", others, when));
  }

  private static String joined(String link, String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(link));
  }

  @Override
  protected void inspect(Charge charge, Faults faults) {
    if (charge.getPerKw() == 0 || charge.eContainer() == null) {
      return;
    }
    ProcurementCase root = Cases.of(charge);
    if (charge.getPeakOver() == PeakSpan.YEAR && CaseDate.of(root).horizon().isEmpty()) {
      faults.add(Literals.CHARGE__PEAK_OVER, "a yearly peak " + CaseDate.NEEDED);
    }
    if (root.getShapes() == null) {
      faults.warn(
          Literals.CHARGE__PER_KW,
          "the case has no shapes, so its peak is only the highest mean of a cell, and the charge comes out too low");
    }
  }

  @Override
  protected Sizes sizes(Charge charge, CaseGrid grid) {
    return Sizes.one(1, 1, 0);
  }

  @Override
  protected Delivery delivery(Charge charge, CaseGrid grid) {
    return Delivery.even(Delivery.Route.CHARGE, grid.all(0));
  }

  @Override
  protected Tariff tariff(Charge charge, CaseGrid grid) {
    DeliveryTerm term = term(charge);
    Predicate<Cell> due = cell -> term.covers(cell.period());
    Predicate<Cell> counted =
        due.and(cell -> charge.getBlocks().isEmpty() || charge.getBlocks().contains(cell.block()));
    return new ChargeTariff(
        grid.each(cell -> counted.test(cell) ? charge.getPerMwh() : 0),
        shares(grid, due).times(charge.getPerPeriod()),
        charge.getPerKw() == 0 ? List.of() : peaks(charge, grid, counted));
  }

  @Override
  protected boolean countsHours(Charge charge) {
    return charge.getPerKw() != 0;
  }

  @Override
  protected List<List<Period>> runs(Charge charge) {
    CaseDate date = CaseDate.of(Cases.of(charge));
    return term(charge)
        .days(date)
        .filter(any -> charge.getPerKw() != 0 && charge.getPeakOver() == PeakSpan.YEAR)
        .map(
            days ->
                List.copyOf(
                    term(charge).periods().stream()
                        .collect(
                            Collectors.groupingBy(
                                period -> days.yearsTo(date.date(period).orElseThrow())))
                        .values()))
        .orElse(List.of());
  }

  /** Each period of a year bears the yearly charge by its days. */
  private static List<ChargeTariff.Peak> peaks(
      Charge charge, CaseGrid grid, Predicate<Cell> counted) {
    CaseDate date = CaseDate.of(Cases.of(charge));
    Days term = charge.getPeakOver() == PeakSpan.YEAR ? term(charge).days(date).orElse(null) : null;
    Values shares = shares(grid, counted);
    double[] perMw = new double[shares.size()];
    Map<Object, List<Integer>> runs = new LinkedHashMap<>();
    for (int place = 0; place < perMw.length; place++) {
      Cell cell = grid.cells().get(place);
      if (counted.test(cell) && grid.hours().get(place) > 0) {
        DatedPeriod own = term == null ? null : date.date(cell.period()).orElseThrow();
        Days year = term == null ? null : term.yearOf(own);
        perMw[place] =
            1000
                * charge.getPerKw()
                * shares.get(place)
                * (year == null ? 1 : Days.of(own).count() / (double) year.count());
        runs.computeIfAbsent(year == null ? cell.period() : year, key -> new ArrayList<>())
            .add(place);
      }
    }
    return runs.values().stream()
        .map(
            cells ->
                new ChargeTariff.Peak(
                    cells.stream().mapToInt(Integer::intValue).toArray(),
                    cells.stream().mapToDouble(cell -> perMw[cell]).toArray()))
        .toList();
  }

  /** Shares out what a period bears among some of its cells, by their hours. */
  private static Values shares(CaseGrid grid, Predicate<Cell> among) {
    List<Cell> cells = grid.cells();
    Values hours =
        Values.generate(
            cells.size(), cell -> among.test(cells.get(cell)) ? grid.hours().get(cell) : 0);
    Map<Period, Double> sums =
        IntStream.range(0, cells.size())
            .boxed()
            .collect(Collectors.toMap(cell -> cells.get(cell).period(), hours::get, Double::sum));
    return Values.generate(
        cells.size(),
        cell -> hours.get(cell) == 0 ? 0 : hours.get(cell) / sums.get(cells.get(cell).period()));
  }

  private static DeliveryTerm term(Charge charge) {
    return DeliveryTerm.of(charge).orElseThrow();
  }
}
