package org.procura.report.overview;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.ScenarioSet;
import org.procura.model.ShapeSet;
import org.procura.model.Source;
import org.procura.model.calendar.MadeFor;
import org.procura.model.edit.DeliveredEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.validation.finding.Finding;
import org.procura.scenarios.check.CaseChecks;

/** The parts of a case besides its offers: what is known of the world, and how it is set up. */
public enum CasePart {
  DEMAND("Demand"),
  PRICES("Prices"),
  SHAPES("Shapes"),
  SCENARIOS("Scenarios"),
  REAL_YEARS("Real years"),
  DELIVERED("Delivered periods"),
  HORIZON("Horizon"),
  CALENDAR("Calendar"),
  CHARGES("Charges"),
  POLICY("Policy"),
  RISK("Risk");

  public static final List<CasePart> DATA = List.copyOf(EnumSet.range(DEMAND, DELIVERED));
  public static final List<CasePart> SETUP = List.copyOf(EnumSet.range(HORIZON, RISK));

  /** Where a part stands. Most may be missing, and the case still solves. */
  public enum State {
    PRESENT,
    MISSING,
    STALE,
    FAULTY
  }

  /** A state, with a few words that say it. */
  public record Standing(State state, String words) {}

  private final String label;

  CasePart(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** The element whose properties go with this part. */
  public EObject subject(ProcurementCase root) {
    return switch (this) {
      case DEMAND -> root.getConsumer();
      case PRICES -> root.getMarket();
      case SHAPES -> root.getShapes() == null ? root : root.getShapes();
      case SCENARIOS -> root.getScenarioSets().isEmpty() ? root : root.getScenarioSets().get(0);
      case HORIZON, CALENDAR -> root.getHorizon();
      case CHARGES -> charges(root).isEmpty() ? root : charges(root).get(0);
      case POLICY -> root.getRisk();
      case REAL_YEARS, DELIVERED, RISK -> root;
    };
  }

  /** Where it stands, given what {@link CaseChecks} found in the case. */
  public Standing standing(ProcurementCase root, List<Finding> findings) {
    List<Finding> own =
        findings.stream()
            .filter(finding -> of(finding.element(), finding.feature()).equals(Optional.of(this)))
            .toList();
    if (findings.stream().anyMatch(finding -> finding.feature() == Literals.TIMED_DATA__MADE_FOR)
        && MadeFor.misfits(root).keySet().stream()
            .anyMatch(part -> of(part, null).equals(Optional.of(this)))) {
      return new Standing(State.STALE, "Stale: other calendar");
    } else if (own.stream().anyMatch(CaseChecks::isStale)) {
      return new Standing(State.STALE, "Stale: draw again");
    }
    long errors =
        own.stream()
            .filter(
                finding -> finding.error() && finding.feature() != Literals.TIMED_DATA__MADE_FOR)
            .count();
    if (errors > 0) {
      return new Standing(State.FAULTY, Figures.count((int) errors, "error"));
    } else if (this == DELIVERED && !own.isEmpty()) {
      return new Standing(State.STALE, "Stale: behind the date");
    }
    String summary = summary(root);
    return summary.isEmpty()
        ? new Standing(State.MISSING, this == DEMAND || this == PRICES ? "No generator" : "None")
        : new Standing(State.PRESENT, summary);
  }

  public static List<Source> charges(ProcurementCase root) {
    return root.getSources().stream().filter(source -> SourceKinds.of(source).isCharge()).toList();
  }

  /** Empty where the case lacks the part. */
  private String summary(ProcurementCase root) {
    Horizon horizon = root.getHorizon();
    return switch (this) {
      case DEMAND -> root.getConsumer().getGenerator() == null ? "" : "Generator";
      case PRICES -> root.getMarket().getGenerator() == null ? "" : "Generator";
      case SHAPES -> count(Cases.table(root.getShapes()).names().size(), "shape");
      case SCENARIOS -> scenarios(root);
      case REAL_YEARS -> count(root.getRealisedYears().size(), "year");
      case DELIVERED -> count(DeliveredEdits.periods(root).size(), "period");
      case HORIZON ->
          Figures.count(horizon.getPeriods().size(), "period")
              + ", "
              + Figures.count(horizon.getBlocks().size(), "block");
      case CALENDAR ->
          horizon.getCalendar() == null
              ? ""
              : Objects.toString(horizon.getCalendar().getZone(), "No time zone");
      case CHARGES -> count(charges(root).size(), "charge");
      case POLICY -> count(root.getHedgePolicy().size(), "limit");
      case RISK -> Labels.of(root.getRisk().getModel());
    };
  }

  private static String scenarios(ProcurementCase root) {
    List<ScenarioSet> sets = root.getScenarioSets();
    return sets.size() == 1
        ? count(Cases.table(sets.get(0)).size(), "scenario")
        : sets.stream()
            .map(set -> Figures.fixed(Cases.table(set).size(), 0))
            .collect(Collectors.joining(" × "));
  }

  private static String count(int count, String noun) {
    return count == 0 ? "" : Figures.count(count, noun);
  }

  /** The part that holds a feature of an element. Offers, for one, belong to none. */
  private static Optional<CasePart> of(EObject element, EStructuralFeature feature) {
    if (element == null) {
      return Optional.empty();
    } else if (element instanceof Source source) {
      return Optional.of(CHARGES).filter(any -> SourceKinds.of(source).isCharge());
    } else if (element instanceof ShapeSet && element.eContainer() instanceof RealisedYear) {
      return of(element.eContainer(), null);
    }
    EClassifier type =
        element instanceof ProcurementCase && feature != null
            ? feature.getEType()
            : element.eClass();
    return Optional.ofNullable(
            switch (type.getEPackage() == ProcuraPackage.eINSTANCE ? type.getClassifierID() : -1) {
              case ProcuraPackage.CONSUMER -> DEMAND;
              case ProcuraPackage.MARKET -> PRICES;
              case ProcuraPackage.SHAPE_SET -> SHAPES;
              case ProcuraPackage.SCENARIO_SET -> SCENARIOS;
              case ProcuraPackage.REALISED_YEAR -> REAL_YEARS;
              case ProcuraPackage.DELIVERED -> DELIVERED;
              case ProcuraPackage.HORIZON -> HORIZON;
              case ProcuraPackage.CALENDAR -> CALENDAR;
              case ProcuraPackage.HEDGE_STEP -> POLICY;
              case ProcuraPackage.RISK_SETTINGS -> RISK;
              default -> null;
            })
        .or(() -> of(element.eContainer(), null));
  }
}
