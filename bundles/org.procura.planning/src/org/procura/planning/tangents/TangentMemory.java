package org.procura.planning.tangents;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.planning.rows.Expectations;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.ledger.StepBills;
import org.procura.problem.source.Signing;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;
import org.procura.solver.dense.BranchHistory;

/**
 * What one solve leaves to the next: the sums over the scenarios, the tangents that were of use,
 * the bills of its plans, and what branching gained. It forgets all that when the scenarios or a
 * delivery change. One thread at a time may use it, and others get copies.
 */
public final class TangentMemory {
  /** Of the tangents that were not of use last time, so many are kept for each cell. */
  private static final int SPARE_CUTS = 30;

  /** The problem that the sums were made for, in which no offer is decided. */
  private Question open;

  private Expectations outlook;
  private Purchases purchases;
  private StepBills bills = new StepBills();
  private List<Cut> cuts = List.of();
  private double beta;

  /** Whether the last solve ended within the work that is spent on the exact optimum. */
  private boolean endedExactly = true;

  private boolean seeksExactly = true;

  private BranchHistory history = new BranchHistory();

  /**
   * A memory for variations of the last problem, which starts with all that this one holds. If that
   * problem was too large to be solved exactly, they settle for the gap from the start.
   */
  public TangentMemory copy() {
    TangentMemory copy = new TangentMemory();
    copy.open = open;
    copy.outlook = outlook;
    copy.purchases = purchases;
    copy.bills = bills;
    copy.cuts = cuts;
    copy.beta = beta;
    copy.endedExactly = endedExactly;
    copy.seeksExactly = seeksExactly && endedExactly;
    copy.history = history.copy();
    return copy;
  }

  /** Turns to a two-stage problem, and keeps what holds for it. */
  Expectations turnTo(Question question) {
    Question next = question.with(undecided(question.problem()));
    if (open != null && buysAlike(open.problem(), next.problem())) {
      outlook = outlook.repriced(next);
    } else {
      outlook = new Expectations(next);
      purchases = null;
      bills = new StepBills();
      cuts = List.of();
      history = new BranchHistory();
    }
    if (beta != next.problem().risk().beta()) {
      beta = next.problem().risk().beta();
      cuts = cuts.stream().filter(cut -> cut.cell() != Cut.TAIL).toList();
    }
    open = next;
    return outlook;
  }

  /**
   * What the ledger has worked out for the problem that it was last turned to, and for those like
   * it.
   */
  public StepBills bills() {
    return bills;
  }

  Exposure exposure() {
    if (purchases == null) {
      purchases = new Purchases(open.problem(), outlook);
    }
    return new Exposure(open.problem(), outlook, purchases);
  }

  boolean seeksExactly() {
    return seeksExactly;
  }

  void ended(boolean exactly) {
    endedExactly = exactly;
  }

  List<Cut> cuts() {
    return cuts;
  }

  BranchHistory history() {
    return history;
  }

  /** Keeps the tangents that were of use, and the latest of the others that it had. */
  void keep(List<Cut> useful) {
    Set<Cut> known = new HashSet<>(useful);
    List<Cut> spare = cuts.stream().filter(cut -> !known.contains(cut)).toList();
    int room = SPARE_CUTS * (open.problem().cells().size() + 1);
    cuts =
        Stream.concat(
                spare.stream().skip(Math.max(0, spare.size() - room)),
                useful.stream().skip(Math.max(0, useful.size() - 2 * room)))
            .toList();
  }

  private static Problem undecided(Problem problem) {
    return problem.withSources(
        problem.sources().stream()
            .map(source -> isOpen(source) ? source.with(SigningChoice.SOLVER_DECIDES) : source)
            .toList());
  }

  private static boolean isOpen(SourceTerms source) {
    return source.signing().filter(Signing::isOpen).isPresent();
  }

  /** Whether the same decisions buy the same on the market in both, at the same prices. */
  private static boolean buysAlike(Problem one, Problem other) {
    return one.cells().equals(other.cells())
        && one.rules().marketFee() == other.rules().marketFee()
        && one.sources().size() == other.sources().size()
        && IntStream.range(0, one.sources().size())
            .allMatch(index -> deliversAlike(one.sources().get(index), other.sources().get(index)))
        && IntStream.range(0, one.cells().size())
            .allMatch(cell -> one.known().has(cell) == other.known().has(cell))
        && one.scenarios().equals(other.scenarios());
  }

  private static boolean deliversAlike(SourceTerms one, SourceTerms other) {
    return one.delivery().equals(other.delivery())
        && one.isCertain() == other.isCertain()
        && one.commitment() == other.commitment()
        && one.sizes().byCell() == other.sizes().byCell()
        && (isOpen(one) && isOpen(other) || one.sizes().equals(other.sizes()));
  }
}
