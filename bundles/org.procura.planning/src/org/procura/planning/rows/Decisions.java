package org.procura.planning.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;
import org.procura.solver.program.Sum;

/**
 * The decisions of all sources in a program, each within its own limits, and the way to and from a
 * plan.
 */
public final class Decisions {
  private static final double NOISE = 1e-7;
  private static final double GRID = 1e9;

  private final Program program;
  private final Problem problem;
  private final double charges;

  /** Of each source: 1 if it is signed or is no offer, and its decisions. */
  private final Sum[] used;

  private final Sum[][] decided;

  /** The variables behind those; -1 and null where there is none. */
  private final int[] signatures;

  private final Program.Amount[][] amounts;

  /**
   * States the decisions.
   *
   * @param committed whether offers are held to what the buyer has decided on them
   */
  public Decisions(Program program, Question question, boolean committed) {
    this.program = program;
    problem = question.problem();
    charges = question.chargesInAdvance();
    used = new Sum[problem.sources().size()];
    decided = new Sum[used.length][];
    signatures = new int[used.length];
    amounts = new Program.Amount[used.length][];
    int[] counts = new int[2];
    for (int index = 0; index < used.length; index++) {
      SourceTerms source = problem.sources().get(index);
      boolean offer = source.signing().isPresent();
      int number = counts[offer ? 0 : 1]++;
      boolean out =
          !question.takes(source) || committed && source.commitment() == SigningChoice.EXCLUDED;
      // A deal is no choice, so it takes no variable.
      boolean dealt =
          committed && source.isDeal() && source.commitment() == SigningChoice.MUST_SIGN;
      signatures[index] =
          offer && !out && !dealt ? program.milp().binary(Program.name("z", number)) : -1;
      used[index] = signatures[index] < 0 ? new Sum().plus(out ? 0 : 1) : Sum.of(signatures[index]);
      if (committed && signatures[index] >= 0 && source.commitment() == SigningChoice.MUST_SIGN) {
        program.milp().bound(signatures[index], 1, 1);
      }
      decided[index] = new Sum[source.sizes().count()];
      amounts[index] = new Program.Amount[decided[index].length];
      Arrays.setAll(decided[index], place -> new Sum());
      if (!out) {
        state(index, offer ? "x" : "q", number);
      }
    }
  }

  /** Whether a source is signed. */
  public Sum used(int source) {
    return used[source];
  }

  /** Whether a variable says that an offer is signed. */
  public boolean isSignature(int variable) {
    return IntStream.of(signatures).anyMatch(each -> each == variable);
  }

  public Sum decision(int source, int place) {
    return decided[source][place];
  }

  /** The decision of a source that holds in a cell. */
  public Sum in(int source, int cell) {
    return decided[source][problem.sources().get(source).sizes().decision(cell)];
  }

  /** The cost that no scenario changes. */
  public Sum certainCost() {
    Sum cost = new Sum().plus(charges);
    for (int index = 0; index < used.length; index++) {
      SourceTerms source = problem.sources().get(index);
      cost.add(source.fixedCost(), used[index]);
      for (int cell = 0; source.isCertain() && cell < problem.cells().size(); cell++) {
        cost.add(
            source.delivery().amounts().get(cell)
                * source.tariff().fixedPrices().orElseThrow().get(cell),
            in(index, cell));
      }
    }
    return cost;
  }

  /** The MWh in a cell that no scenario changes, from the sources on some routes. */
  public Sum certainEnergy(int cell, Predicate<Delivery.Route> routes) {
    Sum energy = new Sum();
    for (int index = 0; index < used.length; index++) {
      SourceTerms source = problem.sources().get(index);
      if (source.isCertain() && routes.test(source.delivery().route())) {
        energy.add(source.delivery().amounts().get(cell), in(index, cell));
      }
    }
    return energy;
  }

  /** The plan in a solution, without the solver's noise and without trades. */
  public Plan plan(double[] values) {
    List<Boolean> signed = new ArrayList<>();
    List<Values> decisions = new ArrayList<>();
    for (int index = 0; index < used.length; index++) {
      SourceTerms source = problem.sources().get(index);
      Sizes sizes = source.sizes();
      Sum[] own = decided[index];
      boolean inUse = used[index].at(values) > 0.5;
      Values clean =
          Values.generate(
              own.length, place -> inUse ? clean(own[place].at(values), sizes, place) : 0);
      // An offer that costs nothing to sign may come out signed although none of it is taken.
      boolean idle =
          clean.sum() == 0
              && source.commitment() != SigningChoice.MUST_SIGN
              && !problem.rules().exactlyOne().contains(source.signing().orElseThrow().group());
      signed.add(source.signing().isPresent() && inUse && !idle);
      decisions.add(clean);
    }
    return new Plan(signed, decisions, Optional.empty());
  }

  /**
   * Whether a plan from {@link #plan} keeps the limits on totals, which cleaning may have broken.
   */
  public boolean keepsTotals(Plan plan) {
    return IntStream.range(0, used.length)
        .filter(plan.signed()::get)
        .allMatch(
            index -> {
              Sizes sizes = problem.sources().get(index).sizes();
              double total = plan.decisions().get(index).sum();
              return total >= sizes.totalLeast() * (1 - 1e-6) - 1e-6
                  && total <= sizes.totalMost() * (1 + 1e-6) + 1e-6;
            });
  }

  /** A solution that has this plan's decisions, and 0 for all else. */
  public double[] values(Plan plan) {
    double[] values = new double[program.milp().variableCount()];
    for (int index = 0; index < used.length; index++) {
      if (signatures[index] >= 0) {
        values[signatures[index]] = plan.signed().get(index) ? 1 : 0;
      }
      for (int place = 0; place < amounts[index].length; place++) {
        if (amounts[index][place] != null) {
          values[amounts[index][place].variable()] =
              plan.decisions().get(index).get(place) / amounts[index][place].unit();
        }
      }
    }
    return values;
  }

  /** Brings an amount within its limits: onto either if it is near, and else to nine decimals. */
  public static double clean(double amount, double least, double most) {
    if (amount <= least + NOISE) {
      return least;
    }
    return amount >= most - NOISE ? most : Math.rint(amount * GRID) / GRID;
  }

  private static double clean(double amount, Sizes sizes, int place) {
    return clean(
        sizes.lot() > 0 ? Math.rint(amount / sizes.lot()) * sizes.lot() : amount,
        sizes.least().get(place),
        sizes.most().get(place));
  }

  /** L z <= x <= U z */
  private void state(int index, String letter, int number) {
    SourceTerms source = problem.sources().get(index);
    Sizes sizes = source.sizes();
    double unit = source.delivery().form() == Delivery.Form.OFFTAKE ? 1 : program.scale().energy();
    Sum total = new Sum();
    for (int place = 0; place < sizes.count(); place++) {
      String name =
          sizes.byCell() ? Program.name(letter, number, place) : Program.name(letter, number);
      double least = sizes.lot() > 0 ? sizes.fewestLots() * sizes.lot() : sizes.least().get(place);
      double most = sizes.lot() > 0 ? sizes.mostLots() * sizes.lot() : sizes.most().get(place);
      if (least == most && !sizes.byCell()) {
        decided[index][place].add(most, used[index]);
        continue;
      }
      Program.Amount amount =
          sizes.lot() > 0
              ? new Program.Amount(program.milp().integer(name, 0, sizes.mostLots()), sizes.lot())
              : program.amount(name, signatures[index] < 0 ? least : 0, most, unit);
      amounts[index][place] = amount;
      decided[index][place] = amount.sum();
      total.add(1, amount.sum());
      if (signatures[index] >= 0) {
        between(name, amount.sum(), least, most, used[index], amount.unit());
      }
    }
    if (sizes.hasTotals()) {
      between(
          Program.name("total_" + letter, number),
          total,
          sizes.totalLeast(),
          sizes.totalMost(),
          used[index],
          unit);
    }
  }

  private void between(String name, Sum sum, double least, double most, Sum signed, double unit) {
    if (least > 0) {
      program.atLeastZero("least_" + name, new Sum().add(1, sum).add(-least, signed), unit);
    }
    if (Double.isFinite(most)) {
      program.atLeastZero("most_" + name, new Sum().add(-1, sum).add(most, signed), unit);
    }
  }
}
