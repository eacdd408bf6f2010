package org.procura.planning.tuned;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.procura.base.Values;
import org.procura.planning.tuned.merit.Choices;
import org.procura.planning.tuned.merit.SearchState;
import org.procura.planning.tuned.program.BuyingProgram;

/**
 * Buys given levels through the linear program, offers the plans to the run, and decides how good a
 * branch must look to be searched.
 */
final class LevelBuyer {
  /**
   * The search is exact, ties included, for this much work, counted in ladder steps swept; about
   * half a second. After that it settles for the gap that was asked for.
   */
  private static final long EXACT_WORK = 10_000_000;

  private static final int MOST_TIES = 500;

  /** The search cannot go on: the run was stopped, or the solver gave up on a linear program. */
  static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private record Tie(Choices choices, Values levels, double objective) {}

  private final SearchState run;
  private final BuyingProgram program;
  private final Map<List<Object>, Tie> ties = new LinkedHashMap<>();
  private long swept;

  LevelBuyer(SearchState run, BuyingProgram program) {
    this.run = run;
    this.program = program;
  }

  /** A branch whose bound reaches this is not searched. */
  double cutoff() {
    if (exact()) {
      return run.objective()
          + run.part(run.breaksTies() ? SearchState.PRECISION : -SearchState.PRECISION);
    }
    return run.objective() - run.part(Math.max(SearchState.PRECISION, 0.999 * run.gap));
  }

  /** Whether the search is finished, whatever branches are left. */
  boolean satisfied() {
    return run.proved() && !(exact() && run.bound() < cutoff());
  }

  void swept(int steps) {
    swept += steps;
  }

  /** A measure of the effort so far that is the same on every machine. */
  long work() {
    return swept + program.work();
  }

  /** Solves the program. Where its contracts come out whole, that is a plan, and is offered. */
  BuyingProgram.Purchase buy(Choices choices, Values levels) {
    BuyingProgram.Purchase purchase = program.solve(choices, levels).orElseThrow(Halt::new);

    if (whole(purchase.signatures())
        && purchase.objective() <= run.objective() + run.part(SearchState.PRECISION)) {
      Choices signed = choices.completed(purchase.signatures(), 0.5);
      run.offer(program.plan(signed, levels, purchase));
      ties.values()
          .removeIf(tie -> tie.objective() > run.objective() + run.part(SearchState.PRECISION));
      if (run.breaksTies() && ties.size() < MOST_TIES) {
        ties.put(
            List.of(signed.signatures(), levels), new Tie(signed, levels, purchase.objective()));
      }
    }
    return purchase;
  }

  /**
   * Offers the best plan on the other criterion for each choice that ties. No buying may follow.
   */
  void breakTies() {
    if (!ties.isEmpty()) {
      program.turnToTies();
      for (Tie tie : ties.values()) {
        program
            .solve(tie.choices(), tie.levels())
            .ifPresent(found -> run.offer(program.plan(tie.choices(), tie.levels(), found)));
      }
    }
  }

  static boolean whole(double[] signatures) {
    for (double signature : signatures) {
      if (Math.abs(signature - Math.rint(signature)) > 1e-9) {
        return false;
      }
    }
    return true;
  }

  private boolean exact() {
    return work() < EXACT_WORK;
  }
}
