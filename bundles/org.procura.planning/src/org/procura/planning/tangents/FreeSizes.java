package org.procura.planning.tangents;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.planning.rows.Expectations;
import org.procura.planning.rows.Program;
import org.procura.planning.rows.UsefulSizes;
import org.procura.planning.search.SolveClock;
import org.procura.problem.DemandScenario;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.Signing;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;
import org.procura.solver.MilpSolver;
import org.procura.solver.Relaxation;
import org.procura.solver.SolverException;
import org.procura.solver.dense.DenseRelaxation;
import org.procura.solver.program.Milp;
import org.procura.solver.program.Sum;

/**
 * A problem in which offers can be had in any size up to their maxima. It tells what a little more
 * of one than a plan has would do to the objective, while the sizes of all others adjust that are
 * chosen or could be chosen for nothing. That takes linear programs alone, each from the last one.
 */
public final class FreeSizes implements AutoCloseable {
  /** "A little" is this share of the demand. */
  private static final double LITTLE = 1e-5;

  /** Slopes need the objective to be this exact, relatively. */
  private static final double EXACT = 1e-8;

  private static final int MOST_ROUNDS = 400;

  private final Problem asked;
  private final Plan plan;
  private final MilpSolver solver;
  private final SolveClock clock;
  private final TangentMemory memory;
  private final Outline outline;
  private final double demand;

  /** Of each offer: the sum of its decisions, and the row that makes it that. */
  private final Map<Integer, Program.Amount> totals = new HashMap<>();

  private final Map<Integer, Integer> rows = new HashMap<>();
  private Relaxation relaxation;

  public FreeSizes(
      Question question, Plan plan, MilpSolver solver, SolveClock clock, TangentMemory memory) {
    asked = question.problem();
    this.plan = plan;
    this.solver = solver;
    this.clock = clock;
    this.memory = memory;
    demand = Math.max(1, asked.scenarios().meanOfftake().sum());
    Expectations outlook =
        question.twoStage() ? memory.turnTo(question) : new Expectations(question);
    // The maxima are cut while the minimums still hold, so that the plan's own sizes stay possible.
    Question useful =
        question.with(freed(UsefulSizes.of(question, outlook, Double.POSITIVE_INFINITY)));
    if (question.twoStage()) {
      Master master = new Master(useful, memory.exposure());
      master.program.minimise(master.weighted(asked.risk().lambda()));
      master.recall(memory.cuts());
      outline = master;
    } else {
      outline = new AdvanceOutline(useful, outlook, needed());
    }
    IntStream.range(0, asked.sources().size())
        .filter(index -> isPriced(question, asked.sources().get(index)))
        .forEach(this::addTotal);
    Milp milp = outline.program().milp();
    relaxation =
        solver.leavesSmallPrograms() && DenseRelaxation.fits(milp)
            ? new DenseRelaxation(milp)
            : solver.relax(milp);
  }

  /** Whether a source is an offer that could be chosen, were it not for the buyer's own word. */
  public static boolean isPriced(Question question, SourceTerms source) {
    return question.takes(source)
        && source.signing().filter(it -> it.isOpen() && it.barredBy().isEmpty()).isPresent();
  }

  /**
   * The objective's rise for each further unit of an offer. Where no more of it fits, it is that
   * for the last unit. Where neither fits beside the plan's signatures, any other offer may make
   * room. Empty if the limits forbid that too, or the work was stopped.
   *
   * @param energy the MWh of a unit
   */
  public OptionalDouble slope(int offer, double energy) {
    OptionalDouble slope = slopeWithinBounds(offer, energy);
    if (slope.isEmpty()) {
      Program program = outline.program();
      List<Integer> outsiders =
          totals.keySet().stream()
              .filter(
                  other ->
                      staysOut(other)
                          && asked.sources().get(other).commitment() != SigningChoice.EXCLUDED)
              .toList();
      outsiders.forEach(other -> program.bound(totals.get(other), 0, program.highest(sum(other))));
      slope = slopeWithinBounds(offer, energy);
      outsiders.forEach(other -> program.bound(totals.get(other), 0, 0));
    }
    return slope;
  }

  /** Leaves its tangents in the memory. */
  @Override
  public void close() {
    if (outline instanceof Master master) {
      memory.keep(master.cuts(relaxation));
    }
    relaxation.close();
  }

  private OptionalDouble slopeWithinBounds(int offer, double energy) {
    Program program = outline.program();
    Program.Amount total = totals.get(offer);
    double most = program.highest(sum(offer));
    double lowest = program.lowest(total.sum());
    double highest = program.highest(total.sum());
    double little = Math.min(LITTLE * demand / Math.abs(energy), most / 100);
    OptionalDouble slope = OptionalDouble.empty();
    for (double step : new double[] {little, -little}) {
      double size = plan.decisions().get(offer).sum() + step;
      if (slope.isEmpty() && size > 0 && size < most) {
        program.bound(total, size, size);
        slope = dual(rows.get(offer), total.unit());
      }
    }
    program.bound(total, lowest, highest);
    return slope;
  }

  private OptionalDouble dual(int row, double unit) {
    Milp milp = outline.program().milp();
    double money = outline.program().scale().money();
    double[] last = null;
    for (int round = 0; ; round++) {
      Optional<Relaxation.Optimum> found = solve();
      if (found.isEmpty()) {
        return OptionalDouble.empty();
      }
      int count = milp.rowCount();
      double[] values = found.get().values();
      if (round < MOST_ROUNDS && !Arrays.equals(values, last)) {
        outline.refine(values, EXACT * Math.max(1, Math.abs(found.get().objective() * money)));
      }
      last = values;
      if (milp.rowCount() == count) {
        return relaxation.duals(clock.secondsLeft(), clock).stream()
            .mapToDouble(duals -> duals[row] * money / unit)
            .findAny();
      }
    }
  }

  private Optional<Relaxation.Optimum> solve() {
    try {
      return relaxation.solve(clock.secondsLeft(), clock);
    } catch (SolverException trouble) {
      relaxation.close();
      relaxation = solver.relax(outline.program().milp());
      return relaxation.solve(clock.secondsLeft(), clock);
    }
  }

  private void addTotal(int offer) {
    Program program = outline.program();
    SourceTerms source = asked.sources().get(offer);
    double unit = source.delivery().form() == Delivery.Form.OFFTAKE ? 1 : program.scale().energy();
    double most = staysOut(offer) ? 0 : program.highest(sum(offer));
    totals.put(offer, program.amount(Program.name("all", offer), 0, most, unit));
    rows.put(
        offer,
        program.zero(
            Program.name("sum", offer), sum(offer).add(-1, totals.get(offer).sum()), unit));
  }

  /** A small change does not pay for another signature, nor make room for one. */
  private boolean staysOut(int offer) {
    Signing own = asked.sources().get(offer).signing().orElseThrow();
    List<String> groups =
        IntStream.range(0, asked.sources().size())
            .filter(plan.signed()::get)
            .mapToObj(index -> asked.sources().get(index).signing().orElseThrow().group())
            .toList();
    return !plan.signed().get(offer)
        && (own.commitment() == SigningChoice.EXCLUDED
            || own.fixedCost() > 0
            || groups.size() >= asked.mostSigned()
            || !own.group().isEmpty() && groups.contains(own.group()));
  }

  private Sum sum(int offer) {
    Sum sum = new Sum();
    for (int place = 0; place < asked.sources().get(offer).sizes().count(); place++) {
      sum.add(1, outline.decisions().decision(offer, place));
    }
    return sum;
  }

  /** In each cell, the highest demand that the plan covers. */
  private Values needed() {
    Values supply = plan.supply(asked);
    List<Values> covered =
        asked.scenarios().demand().stream()
            .filter(each -> each.probability() > 0)
            .map(DemandScenario::demand)
            .filter(each -> PlanStatistics.cellsShort(each, supply).isEmpty())
            .toList();
    return Values.generate(
        supply.size(),
        cell -> covered.stream().mapToDouble(each -> each.get(cell)).reduce(0, Math::max));
  }

  private static Problem freed(Question question) {
    Problem problem = question.problem();
    return problem
        .withRisk(problem.risk().withMaxContracts(Integer.MAX_VALUE))
        .withSources(
            problem.sources().stream()
                .map(source -> isPriced(question, source) ? freed(source) : ungrouped(source))
                .toList());
  }

  private static SourceTerms freed(SourceTerms offer) {
    Sizes sizes = offer.sizes();
    return new SourceTerms(
        offer.kind(),
        offer.name(),
        Optional.of(new Signing(SigningChoice.MUST_SIGN, 0, "")),
        new Sizes(
            sizes.byCell(), Values.filled(sizes.count(), 0), sizes.most(), 0, 0, sizes.totalMost()),
        offer.delivery(),
        offer.tariff());
  }

  private static SourceTerms ungrouped(SourceTerms source) {
    return new SourceTerms(
        source.kind(),
        source.name(),
        source
            .signing()
            .map(
                old ->
                    new Signing(
                        old.commitment(), old.fixedCost(), "", old.standing(), old.barredBy())),
        source.sizes(),
        source.delivery(),
        source.tariff());
  }
}
