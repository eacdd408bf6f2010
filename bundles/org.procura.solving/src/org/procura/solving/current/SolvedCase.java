package org.procura.solving.current;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Refusal;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.model.source.CaseGrid;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.ledger.PlanChecker;
import org.procura.solving.translate.ProblemTranslation;
import org.procura.solving.translate.SourcePlans;

/**
 * A case paired with a result. It alone says whether the result is current, and all that needs both
 * a case and its plan takes this.
 *
 * <p>A result is current if it was made from the case's data, and with the settings that a solve of
 * the case would use now. One that has the data but other settings is out of date, yet its plan can
 * still be settled and valued. One that has other data can only be looked at.
 *
 * <p>The case is a snapshot, so the verdict holds for as long as the object lives.
 */
public final class SolvedCase {
  public static final String CHANGED = "Out of date: the case has changed since it was solved.";
  public static final String FAILED = "Out of date: the last solve gave no plan.";

  private final CaseSnapshot snapshot;
  private final Result result;
  private final boolean anyModel;

  /** The pair with the case's own settings, where this one has taken those of the run. */
  private final SolvedCase stated;

  /** What has overtaken the result though the snapshot does not show it, or null. */
  private final String overtaken;

  private volatile List<String> brokenLimits;

  SolvedCase(CaseSnapshot snapshot, Result result, boolean anyModel) {
    this(snapshot, result, anyModel, null, null);
  }

  private SolvedCase(
      CaseSnapshot snapshot, Result result, boolean anyModel, SolvedCase stated, String overtaken) {
    this.snapshot = snapshot;
    this.result = result;
    this.anyModel = anyModel;
    this.stated = stated;
    this.overtaken = overtaken;
  }

  /** Pairs a case as it is now with a result. */
  public static SolvedCase of(ProcurementCase root, Result result) {
    return CaseSnapshot.of(root).with(result);
  }

  public CaseSnapshot snapshot() {
    return snapshot;
  }

  /** The case, which nobody may change. */
  public ProcurementCase root() {
    return snapshot.root();
  }

  public Result result() {
    return result;
  }

  public boolean isCurrent() {
    return whyOutOfDate().isEmpty();
  }

  /** Whether the result was made from the case's data, with whatever settings. */
  public boolean hasSameData() {
    return snapshot.hasDataOf(result);
  }

  /** A sentence for the user, unless the result is current. */
  public Optional<String> whyOutOfDate() {
    if (!hasSameData()) {
      return Optional.of(CHANGED);
    }
    List<String> differences = stated == null ? differences() : List.of();
    return differences.isEmpty()
        ? Optional.ofNullable(overtaken)
        : Optional.of(
            "Out of date: solved with other settings (" + String.join("; ", differences) + ").");
  }

  /** Names each setting of the run that is not the case's: "λ = 1 where the case has 0.5". */
  public List<String> differences() {
    if (stated != null) {
      return stated.differences();
    }
    SettingsInEffect used = SettingsInEffect.of(result);
    SettingsInEffect wanted = snapshot.settings();
    if (anyModel) {
      wanted = wanted.withModel(used.model());
    } else if (result.isTwoStage() || wanted.has(Model.TWO_STAGE)) {
      // A plan that the market balances covers all demand, so alpha plays no part in it.
      wanted = wanted.withAlpha(used.alpha());
    }
    if (used.guarantee() && !root().getRisk().isSetGuarantee() && isOfFirstFormat()) {
      wanted = wanted.withGuarantee(true);
    }
    List<String> all = new ArrayList<>(used.against(wanted));
    if (hasSameData()
        && used.has(Model.DETERMINISTIC)
        && wanted.has(Model.DETERMINISTIC)
        && result.isTwoStage() != isBalancedByMarket()) {
      all.add(
          SettingsInEffect.where(purchases(result.isTwoStage()), purchases(!result.isTwoStage())));
    }
    return List.copyOf(all);
  }

  /**
   * The pair for a result that was asked for with its own settings, such as a run of a study. Its
   * case has those settings, so only other data make it out of date. It still names the {@link
   * #differences} from what the case states.
   */
  public SolvedCase asSolved() {
    return stated != null || differences().isEmpty()
        ? this
        : new SolvedCase(snapshot.under(result), result, anyModel, this, overtaken);
  }

  /** The same case with another result of the same solve, such as one with a comparison. */
  public SolvedCase with(Result other) {
    return new SolvedCase(
        snapshot, other, anyModel, stated == null ? null : stated.with(other), overtaken);
  }

  /** The pair once a later solve has found no plan. */
  public SolvedCase afterFailedSolve() {
    return new SolvedCase(snapshot, result, anyModel, stated, FAILED);
  }

  /** The pair once the case's file holds changes that the snapshot lacks. */
  public SolvedCase afterFileChanged() {
    return new SolvedCase(snapshot, result, anyModel, stated, CHANGED);
  }

  /** Whether another pair has the same data, settings and plan. */
  public boolean isSameAs(SolvedCase other) {
    return snapshot.key().equals(other.snapshot.key())
        && EcoreUtil.equals(result.getSources(), other.result.getSources());
  }

  /**
   * Returns this pair, if its plan can be settled in its case.
   *
   * @throws Refusal if the result was made from other data
   */
  public SolvedCase requireSameData() {
    if (!hasSameData()) {
      throw new Refusal("The case has changed since this result was made. Solve it again.");
    }
    return this;
  }

  /**
   * The result's plan, for the sources of the case.
   *
   * @throws Refusal if the result was made from other data
   */
  public Plan plan() {
    return SourcePlans.plan(requireSameData().root(), result);
  }

  /**
   * A sentence for each limit of the valid case that the plan's offers and production break. Too
   * little cover is not among them, since the market can make that up after any signing.
   *
   * @throws Refusal if the result was made from other data
   */
  public List<String> brokenLimits() {
    if (stated != null) {
      return stated.brokenLimits();
    } else if (brokenLimits == null) {
      brokenLimits = limits().apply(result);
    }
    return brokenLimits;
  }

  /** The same for other plans in this case. */
  public Function<Result, List<String>> limits() {
    if (stated != null) {
      return stated.limits();
    }
    Problem problem = requireSameData().asPosed().paired();
    return other -> {
      Plan plan = SourcePlans.plan(root(), other);
      return PlanChecker.faults(
          problem, new Plan(plan.signed(), plan.decisions(), Optional.empty()));
    };
  }

  /** The case as its own model sees it, or as the run's does if its own cannot take it. */
  private Problem asPosed() {
    Problem problem = ProblemTranslation.of(root());
    try {
      return Question.of(problem, ProblemTranslation.model(root().getRisk())).problem();
    } catch (Refusal unfit) {
      return Question.of(problem, Model.parse(result.getModel())).problem();
    }
  }

  /** The deterministic model takes its form from the case. */
  private boolean isBalancedByMarket() {
    if (snapshot.settings().has(Model.TWO_STAGE) || CaseDate.of(root()).hasBegun()) {
      return true;
    }
    CaseGrid grid = SourceKinds.grid(root());
    return SourceKinds.sources(root()).stream()
        .anyMatch(source -> Question.isUnfit(SourceKinds.of(source).terms(source, grid)));
  }

  /**
   * A case of format 1 had no place to ask for a guarantee, so the run's choice stands for it. Only
   * results of that format state no offtake.
   */
  private boolean isOfFirstFormat() {
    return result.getCells().stream().noneMatch(ResultCell::isSetOfftake);
  }

  private static String purchases(boolean balanced) {
    return balanced ? "purchases as demand comes" : "purchases in advance";
  }
}
