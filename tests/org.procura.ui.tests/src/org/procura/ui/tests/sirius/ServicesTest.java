package org.procura.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.base.Refusal;
import org.procura.model.Cases;
import org.procura.model.Contract;
import org.procura.model.ContractTerm;
import org.procura.model.GroupRule;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.ScenarioSet;
import org.procura.model.Supply;
import org.procura.model.TimeBlock;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.GroupEdits;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.edit.SourcePrice;
import org.procura.model.kind.SourceKinds;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Scope;
import org.procura.report.flow.AnswerCard;
import org.procura.report.flow.FlowLayout;
import org.procura.report.risk.Doubts;
import org.procura.sirius.OpenHandler;
import org.procura.sirius.bridge.Overlay;
import org.procura.sirius.bridge.Sirius;
import org.procura.sirius.entry.Entry;
import org.procura.sirius.services.CardServices;
import org.procura.sirius.services.EditServices;
import org.procura.sirius.services.GroupServices;
import org.procura.sirius.services.LabelServices;
import org.procura.sirius.services.PlanServices;
import org.procura.sirius.services.TermServices;
import org.procura.solving.current.SolvedCase;
import org.procura.ui.session.CaseSession;
import org.procura.ui.tests.Bench;
import org.procura.ui.tests.Widgets;

/** The viewpoint's services and its command, which need no Sirius. */
class ServicesTest {
  @RegisterExtension final Bench bench = new Bench();

  private final ProcurementCase root = Clinic.create();
  private final Contract cheap = Clinic.contracts(root).get(0);
  private final EditServices edits = new EditServices();
  private final PlanServices plan = new PlanServices();

  static boolean siriusIsInstalled() {
    return Sirius.missing().isEmpty();
  }

  @Test
  @DisabledIf("siriusIsInstalled")
  void withoutSiriusTheCommandSaysHowToGetIt() throws Exception {
    CaseSession session = bench.open(root);

    Widgets.withDialog(
        () -> bench.run("org.procura.sirius.diagram"),
        OpenHandler.TITLE,
        dialog -> {
          assertTrue(Widgets.labels(dialog).contains("./procura --with-sirius"));
          assertTrue(Widgets.labels(dialog).contains("update site"));
          Widgets.press(dialog, "OK");
        });

    assertSame(session, bench.session());
    assertEquals(0, bench.project().getDescription().getNatureIds().length);
  }

  @Test
  void thePlanHasTheFiguresAndWordsOfTheFlowDiagram() throws Exception {
    CardServices cards = new CardServices();
    assertEquals(AnswerCard.UNSOLVED, cards.words(root, "Status"));
    assertEquals("", cards.flow(cheap));
    bench.open(root);
    CaseSession session = bench.solve();
    ProcurementCase solved = session.root();
    Overlay.of(session, false).attach(solved.eResource());

    List<NamedElement> sources = plan.planRows(solved);
    List<String> labels = sources.stream().map(cards::flow).toList();
    assertEquals(
        List.of("140 MWh · 70% · €8,500", "not chosen", "60 MWh · 30% · €3,900", "not used"),
        labels);
    assertTrue(
        FlowLayout.of(solved, session.results().annotations(), Scope.ALL, List.of())
            .texts()
            .containsAll(labels));
    assertEquals(List.of(8, 1, 3, 1), sources.stream().map(cards::flowWidth).toList());
    assertEquals(
        List.of("Chosen", "Not chosen", "Own plant", "–"),
        sources.stream().map(source -> plan.decision(source, "State")).toList());
    assertEquals("140 MWh", plan.decision(sources.get(0), "Chosen size"));
    assertEquals("Expected bill: €12,400", cards.words(solved, "Figure 1"));
    assertEquals("Optimal (gap 0%)", cards.words(solved, "Status"));
    assertEquals(Doubts.UNTIED, cards.words(solved, "Foremost"));

    session.edit("Add", () -> edits.addPeriod(solved));
    Overlay.of(bench.session(), false).attach(solved.eResource());
    assertEquals("Optimal (gap 0%)", cards.words(solved, "Status"));
    assertTrue(cards.words(solved, "Foremost").contains(SolvedCase.CHANGED));
    assertTrue(plan.totalHeading(solved).contains("out of date"));
    EObject line = view(sources.get(0));
    List<Period> periods = solved.getHorizon().getPeriods();
    assertEquals(
        List.of("€8,500", "140", "70", "–"),
        Stream.of(solved, solved.getHorizon(), periods.get(0), periods.get(2))
            .map(column -> plan.planCell(line, column, false))
            .toList());
  }

  @Test
  void anySequenceOfToolsKeepsTheCaseValid() {
    Random random = new Random(4);
    for (int step = 0; step < 60; step++) {
      List<NamedElement> all = Cases.all(root, NamedElement.class);
      NamedElement element = all.get(random.nextInt(all.size()));
      switch (random.nextInt(8)) {
        case 0 -> new SourcePrice(SourceEdits.add(root, SourceKinds.of(Literals.CONTRACT))).set(50);
        case 1 ->
            new SourcePrice(SourceEdits.add(root, SourceKinds.of(Literals.PRODUCTION_UNIT)))
                .set(50);
        case 2 -> edits.addPeriod(element);
        case 3 -> edits.addBlock(element);
        case 4 ->
            Optional.of(element)
                .filter(ElementEdits::canDuplicate)
                .ifPresent(ElementEdits::duplicate);
        case 5 -> edits.paste(root, EcoreUtil.copy(element));
        case 6 -> ScenarioEdits.nextKind(root).ifPresent(kind -> ScenarioEdits.addSet(root, kind));
        default ->
            Optional.of(element)
                .filter(each -> !(each instanceof ScenarioSet))
                .ifPresent(edits::delete);
      }
      assertEquals(List.of(), CaseValidator.errors(root), "step " + step);
    }
  }

  @Test
  void aSourceOfAnotherCaseCannotBePasted() {
    ProcurementCase before = EcoreUtil.copy(root);
    edits.paste(root, Cases.all(Clinic.create(), Contract.class).get(0));
    edits.paste(root, EcoreUtil.copy(root.getMarket()));
    assertTrue(EcoreUtil.equals(before, root));
    assertEquals("Cheap 2", Labels.name(edits.paste(root, EcoreUtil.copy(cheap))));
  }

  @Test
  void typedTermsAreTakenClearedOrRefusedAndAMissingTermIsMended() {
    TermServices terms = new TermServices();
    Period period = root.getHorizon().getPeriods().get(0);
    TimeBlock block = root.getHorizon().getBlocks().get(0);
    cheap.getTerms().remove(0);

    terms.enter(cheap, period, block, "price", " €61.5 ");
    terms.enter(cheap, period, block, "maximum", "5");
    terms.enter(cheap, period, block, "maximum", "");
    Widgets.withDialog(
        () -> terms.enter(cheap, period, block, "price", "NaN"),
        "Not a Number",
        dialog -> {
          assertTrue(
              Widgets.labels(dialog).contains("Contract \"Cheap\", 2030-01 all: \"NaN\" is not"));
          Widgets.press(dialog, "OK");
        });

    ContractTerm term = cheap.getTerms().get(0);
    assertSame(period, term.getPeriod());
    assertEquals(61.5, term.getPrice());
    assertEquals("", terms.figure(term, "maximum"));
  }

  @Test
  void anEntryTakesWhatItShowsAndRefusesWhatBreaksARule() {
    Supply supply = (Supply) SourceEdits.add(root, SourceKinds.of(Literals.SUPPLY));
    supply.setIndexWeight(1);
    RiskSettings risk = root.getRisk();
    ScenarioSet set = root.getScenarioSets().get(0);
    ScenarioEdits.addScenarios(set, 1);

    assertEquals("spot − 2.50", typed(supply, "Price", "spot − 2.5"));
    assertEquals("66.00", typed(cheap, "Price", "=60*1.1"));
    assertEquals("Excluded", typed(cheap, "State", "e"));
    assertEquals("Undecided", typed(cheap, "State", "Not chosen"));
    assertEquals("Lot", typed(cheap, "Group", " Lot "));
    assertEquals("Hedge a part", typed(risk, "model", "h"));
    assertEquals("3", typed(risk, "maxContracts", "3"));
    assertEquals("", typed(risk, "maxContracts", ""));
    assertEquals("0.25; 0.75", typed(set, "Probabilities", "0.25;0.75"));
    assertEquals("equal, 50% each", typed(set, "Probabilities", "equal"));

    ProcurementCase before = EcoreUtil.copy(root);
    assertThrows(Refusal.class, () -> typed(risk, "confidence", "95"));
    assertThrows(Refusal.class, () -> typed(risk, "costWeight", ""));
    assertThrows(Refusal.class, () -> typed(risk, "maxContracts", "2.5"));
    assertThrows(Refusal.class, () -> typed(set, "Probabilities", "1"));
    assertThrows(Refusal.class, () -> typed(set, "Probabilities", "-1; 2"));
    assertThrows(Refusal.class, () -> typed(cheap, "Valid until", "soon"));
    assertTrue(EcoreUtil.equals(before, root));
  }

  private static String typed(EObject element, String key, String text) {
    Entry.of(element, key).reader().apply(text).run();
    return Entry.of(element, key).text();
  }

  @Test
  void eachFindingBelongsToOneNode() throws Exception {
    cheap.getTerms().get(1).setMinimum(999);
    root.getRisk().setReliability(7);
    CaseSession session = bench.open(root);
    Overlay.of(bench.session(), false).attach(session.root().eResource());
    LabelServices labels = new LabelServices();

    assertEquals(
        CaseValidator.errors(root).stream().map(Finding::message).sorted().toList(),
        Cases.all(session.root(), EObject.class).stream()
            .filter(labels::hasErrors)
            .map(labels::tooltip)
            .sorted()
            .toList());
    assertTrue(labels.hasErrors(Clinic.contracts(session.root()).get(0)));
  }

  @Test
  void aGroupIsRuledRenamedJoinedAndDissolved() {
    GroupServices groups = new GroupServices();
    Contract dear = Clinic.contracts(root).get(1);
    cheap.setGroup("A");
    dear.setGroup("B");
    GroupEdits.setRule(root, "A", GroupRule.EXACTLY_ONE);
    groups.renameGroup(cheap, " Lot ");
    assertEquals("Lot: exactly one of 1", groups.groupLabel(cheap));

    groups.renameGroup(dear, "Lot");
    assertEquals(List.of(cheap), groups.groupLeaders(root));
    assertEquals("Lot: exactly one of 2", groups.groupLabel(dear));

    groups.dissolve(dear);
    assertTrue(groups.groupLeaders(root).isEmpty() && root.getGroups().isEmpty());
  }

  /** Stands for a line of a Sirius table, of which the services need only the target. */
  private static EObject view(EObject target) {
    EReference reference = EcoreFactory.eINSTANCE.createEReference();
    reference.setName("target");
    reference.setEType(EcorePackage.Literals.EOBJECT);
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.getEStructuralFeatures().add(reference);
    EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
    EObject view = EcoreUtil.create(type);
    view.eSet(reference, target);
    return view;
  }
}
