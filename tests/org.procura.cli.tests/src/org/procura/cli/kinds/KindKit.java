package org.procura.cli.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.base.Values;
import org.procura.cli.Tenders;
import org.procura.git.compare.CaseDiff;
import org.procura.git.compare.CaseMerge;
import org.procura.git.compare.Side;
import org.procura.model.ClassNotes;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.HorizonEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.edit.SourcePrice;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.Fingerprint;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Field;
import org.procura.model.result.Result;
import org.procura.model.source.SourceKind;
import org.procura.model.validation.CaseValidator;
import org.procura.planning.Planner;
import org.procura.planning.Solution;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.problem.Model;
import org.procura.problem.Plan;
import org.procura.problem.Problem;
import org.procura.problem.Question;
import org.procura.problem.ledger.Bill;
import org.procura.problem.ledger.PlanChecker;
import org.procura.problem.ledger.PlanStatistics;
import org.procura.problem.source.Sizes;
import org.procura.report.PlanFigures;
import org.procura.report.TextSummary;
import org.procura.solving.CaseSolver;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.RunRequest;
import org.procura.solving.translate.ProblemTranslation;
import org.procura.solving.translate.SourcePlans;
import org.procura.tables.cases.CaseExport;
import org.procura.tables.cases.CaseImport;

/**
 * What every kind of source must pass. A kind's test extends this with an example that sets every
 * field, in a small case with shapes that has no other source, unless the example needs one.
 *
 * @param <S> the kind's class in the metamodel
 */
abstract class KindKit<S extends Source> {
  private static final SolveOptions EXACT =
      SolveOptions.DEFAULT.withGap(0).withModel(Model.TWO_STAGE);

  @TempDir Path folder;

  ProcurementCase root;
  S source;

  abstract SourceKind<S> kind();

  /** Changes a new source into one that is worth having. */
  abstract void fillIn(S fresh);

  /** Adds what the example cannot do without, as a sale needs a deal. It must sort after it. */
  void addOthers() {}

  /** What the example reads as. */
  abstract String caption();

  @BeforeEach
  final void addTheExample() throws IOException {
    root = Tenders.read("mixed");
    root.getSources().clear();
    root.getRisk().unsetMaximumHedge();
    source = kind().create(root);
    new SourcePrice(source).set(100);
    fillIn(source);
    if (source instanceof Offer offer) {
      offer.setFixedCost(100);
      offer.setGroup("Rivals");
    }
    source.setId("Example");
    source.setName("Example");
    root.getSources().add(source);
    addOthers();
    assertEquals(List.of(), CaseValidator.errors(root));
  }

  @Test
  final void aNewOneLacksOnlyItsPriceAndTheExampleReadsBack() {
    SourcePrice price = new SourcePrice(SourceEdits.add(root, kind()));
    assertTrue(price.value().isEmpty());
    assertEquals(
        price.isMissing() ? List.of(true) : List.of(),
        CaseValidator.errors(root).stream()
            .map(error -> error.cause().matches("the (price|cost).* is missing.*"))
            .toList());
    price.set(100);

    assertEquals(List.of(), CaseValidator.errors(root));
    root.getMarket().setName("PUN");
    assertEquals(caption(), SourceKinds.caption(source));
    Field.of(kind().eClass()).forEach(field -> assertFalse(field.help().isBlank(), field.label()));
  }

  /** A solve's objective is the ledger's and its bound is the rows', so they must meet. */
  @Test
  final void theRowsOfEveryEngineAgreeWithTheLedger() {
    Problem problem = ProblemTranslation.of(root);
    for (Model model : Model.values()) {
      if (model != Model.CHANCE || Question.fitsInAdvance(problem)) {
        Solution whole =
            solve(problem, EXACT.withModel(model).withFormulation(Formulation.EXTENDED));
        Solution fast = solve(problem, EXACT.withModel(model));
        assertEquals(whole.objective(), whole.bound(), 0.01, model.keyword());
        assertEquals(whole.objective(), fast.objective(), 0.01, model.keyword());
        assertEquals(whole.objective(), fast.bound(), 0.01, model.keyword());
      }
    }
  }

  /** Tries not signing, and every step of each decision's range with the others as they are. */
  @Test
  final void noPlanThatIsTriedBeatsTheOptimum() {
    Problem problem = ProblemTranslation.of(root);
    Solution best = solve(problem, EXACT);
    Sizes sizes = problem.sources().get(0).sizes();
    List<Plan> tried = new ArrayList<>(List.of(Tenders.alone(problem, "", 0)));
    for (int place = 0; place < sizes.count(); place++) {
      for (int step = 0; step <= 120; step++) {
        List<Values> all = new ArrayList<>(best.plan().decisions());
        double[] decisions = all.get(0).toArray();
        decisions[place] = sizes.most().get(place) * step / 120;
        all.set(0, Values.of(decisions));
        tried.add(new Plan(best.plan().signed(), all, Optional.empty()));
      }
    }

    double least =
        tried.stream()
            .filter(plan -> PlanChecker.faults(problem, plan).isEmpty())
            .mapToDouble(plan -> PlanStatistics.of(problem, plan).objective())
            .min()
            .orElseThrow();

    Bill.Line line = best.statistics().expected().source(0);
    assertTrue(!kind().isCharge() || line.total() > 0);
    assertEquals(
        kind().isCharge() ? 0 : problem.sources().get(0).isSale() ? -1 : 1,
        Math.signum(line.energy().sum()));
    assertTrue(
        least >= best.objective() - 0.01 && least <= best.objective() * 1.001,
        least + " against " + best.objective());
  }

  @Test
  final void itsResultAddsUpAndGivesItsPlanBack() throws InfeasibleException {
    Result result = CaseSolver.solve(root, RunRequest.of(root.getRisk(), EXACT), Monitor.SILENT);

    assertEquals(kind().keyword(), result.getSources().get(0).getKind());
    assertEquals(kind().isFinancial(source), result.getSources().get(0).isFinancial());
    assertEquals(
        result.getStatistics().getExpectedCost(), new PlanFigures(result).totalCost(), 1e-6);
    assertEquals(
        result.getObjective(),
        PlanStatistics.of(ProblemTranslation.of(root), SourcePlans.plan(root, result)).objective(),
        1e-6);
    assertTrue(String.join("\n", TextSummary.lines(result)).contains("Example"));
  }

  @Test
  final void itSurvivesItsFileAndItsTables() throws IOException {
    // A table with one production unit does not name it.
    ElementEdits.duplicate(source).setId("Example-2");
    CaseFiles.save(root, folder.resolve("a.procura"));
    CaseExport.prepare(root, folder.resolve("tables")).write();

    assertTrue(EcoreUtil.equals(root, CaseFiles.loadValid(folder.resolve("a.procura"))));
    assertEquals(
        Fingerprint.of(root),
        Fingerprint.of(
            CaseImport.read(folder.resolve("tables"), CaseImport.Options.UNSTATED).root()));
  }

  @Test
  final void everyNumberIsCheckedAndCountsInTheFingerprintAndTheDiff() {
    ProcurementCase before = EcoreUtil.copy(root);
    numbers(source)
        .forEach(
            (field, element) -> {
              double kept = field.number(element);
              assertTrue(
                  element.eIsSet(field.feature()), "the example leaves out the " + field.words());
              element.eSet(field.feature(), 2e9);
              assertTrue(
                  CaseValidator.errors(root).stream()
                      .anyMatch(error -> error.feature() == field.feature()),
                  field.label());
              assertNotEquals(Fingerprint.of(before), Fingerprint.of(root), field.label());
              assertEquals(1, CaseDiff.of(before, root).size(), field.label());
              element.eSet(field.feature(), kept);
            });
  }

  @Test
  final void editsAreUndoneAndRedone() {
    String before = Fingerprint.of(root);
    Resource resource = new ResourceImpl();
    resource.getContents().add(root);
    ChangeRecorder recorder = new ChangeRecorder(resource);
    ElementEdits.duplicate(source);
    HorizonEdits.addPeriod(root, root.getHorizon().getPeriods().get(2));
    ElementEdits.delete(root.getHorizon().getPeriods().get(0));
    ElementEdits.delete(source);
    ChangeDescription change = recorder.endRecording();
    String after = Fingerprint.of(root);
    assertEquals(List.of(), CaseValidator.errors(root));

    change.applyAndReverse();
    assertEquals(before, Fingerprint.of(root));
    change.applyAndReverse();
    assertEquals(after, Fingerprint.of(root));
  }

  @Test
  final void editsOfDifferentFieldsMergeAndThoseOfOneConflict() {
    ProcurementCase ours = EcoreUtil.copy(root);
    ProcurementCase theirs = EcoreUtil.copy(root);
    ours.getSources().get(0).setName("Renamed");
    nudge(theirs, 1);
    SourceEdits.add(theirs, kind());

    CaseMerge.Outcome merged = CaseMerge.of(root, ours, theirs, conflict -> Side.OURS);
    theirs.getSources().get(0).setName("Renamed");

    assertEquals(List.of(), merged.conflicts());
    assertEquals(Fingerprint.of(theirs), Fingerprint.of(merged.merged()));
    nudge(ours, 2);
    assertEquals(1, CaseMerge.of(root, ours, theirs, conflict -> Side.OURS).conflicts().size());
  }

  private static void nudge(ProcurementCase version, double more) {
    numbers(version.getSources().get(0)).entrySet().stream()
        .limit(1)
        .forEach(
            first ->
                first
                    .getValue()
                    .eSet(
                        first.getKey().feature(), first.getKey().number(first.getValue()) + more));
  }

  /** The number fields of a source, and of its first cell. */
  private static Map<Field, EObject> numbers(Source source) {
    Map<Field, EObject> numbers = new LinkedHashMap<>();
    Stream.<EObject>concat(Stream.of(source), ClassNotes.cellValues(source).stream().limit(1))
        .forEach(
            element ->
                Field.of(element.eClass()).stream()
                    .filter(Field::isNumber)
                    .forEach(field -> numbers.put(field, element)));
    return numbers;
  }

  private static Solution solve(Problem problem, SolveOptions options) {
    return Planner.solve(problem, options, Monitor.SILENT).solution().orElseThrow();
  }
}
