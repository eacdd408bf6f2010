package org.procura.review;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.analysis.outlook.Reviews;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.model.PlanningModel;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.edit.CaseEdits;
import org.procura.model.source.Deals;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.problem.Model;

/**
 * Moves a case to a later day. It is worked out on a copy, so it can be shown first, and is then
 * applied whole, as one edit.
 */
public final class Advance {
  private final AdvanceLog log = new AdvanceLog();
  private final ProcurementCase after;

  /**
   * Works it out, on any thread. The case is not changed.
   *
   * @throws Refusal if the case has an error, or would have one
   */
  public Advance(ProcurementCase root, AdvanceOrder order) throws InputException {
    ProcurementCase before = EcoreUtil.copy(root);
    requireValid(before, "");
    CaseDate date = CaseDate.of(before);
    if (date.horizon().isEmpty()) {
      throw new Refusal("An advance " + CaseDate.NEEDED);
    } else if (date.isPast(order.to())) {
      throw new Refusal(
          "The case stands on " + before.getAsOf() + ", so it cannot go back to " + order.to());
    }
    after = EcoreUtil.copy(before);
    GeneratorRefresh generators = new GeneratorRefresh(before);
    YearHours hours = new YearHours(before);
    Requoting quotes = new Requoting(before, log);

    boolean moved = new HorizonMove(after, order, log).run();
    ProcurementCase overNewHorizon = moved ? EcoreUtil.copy(after) : before;
    setDate(order.to());
    new Delivering(after, order, log).run();
    generators.applyTo(after, order, log);
    if (moved) {
      hours.giveBack(after);
    }
    requireValid(after, "Nothing was changed, because the advanced case would have an error. ");
    quotes.applyTo(after, order.quotes());
    requireValid(after, "Nothing was changed, because the advanced case would have an error. ");
    Reviews.record(before, overNewHorizon, after);

    CaseValidator.broughtBy(before, after).forEach(finding -> log.warn(finding.message() + "."));
  }

  /** Why a case should be advanced today, if it should. */
  public static Optional<String> reasonOn(LocalDate today, ProcurementCase root) {
    CaseDate date = CaseDate.of(root);
    if (date.day().isPresent()) {
      return date.day()
          .filter(
              day ->
                  day.plusMonths(1).isBefore(today)
                      && day.isBefore(date.horizon().orElseThrow().end()))
          .map(day -> "This case stands on " + day + ", which is over a month ago.");
    }
    return date.horizon()
        .filter(
            horizon ->
                horizon.start().isBefore(today)
                    && root.getSources().stream().anyMatch(Deals::isDeal))
        .map(
            horizon ->
                "This case has deals and its horizon began on "
                    + horizon.start()
                    + ", but it has no date, so it still plans the past.");
  }

  /** What it does, a sentence each. */
  public List<String> changes() {
    return List.copyOf(log.changes());
  }

  /** What the user should check. */
  public List<String> warnings() {
    return List.copyOf(log.warnings());
  }

  /** The advanced case, which nobody may change. */
  public ProcurementCase result() {
    return after;
  }

  /** Changes the case that it was worked out for. */
  public void applyTo(ProcurementCase root) {
    CaseEdits.replace(root, after);
  }

  private void setDate(LocalDate day) {
    after.setAsOf(day.toString());
    log.changes().add(0, "The case stands on " + day + ".");
    if (CaseDate.of(after).hasBegun() && after.getRisk().getModel() == PlanningModel.CHANCE) {
      after.getRisk().setModel(PlanningModel.TWO_STAGE);
      log.did(
          "The model becomes "
              + Model.TWO_STAGE.quoted()
              + ", since "
              + Model.CHANCE.quoted()
              + " takes no horizon that has begun.");
    }
  }

  private static void requireValid(ProcurementCase root, String lead) {
    List<Finding> errors = CaseValidator.errors(root);
    if (!errors.isEmpty()) {
      throw new Refusal(lead + errors.get(0).message());
    }
  }
}
