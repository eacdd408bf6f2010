package org.procura.report.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.edit.GroupEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.OfferWorth;
import org.procura.model.source.Deals;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.report.PlanBill;
import org.procura.report.Scope;
import org.procura.report.Solved;
import org.procura.report.risk.Doubts;
import org.procura.solving.CaseSolver;
import org.procura.solving.run.RunRequest;
import org.procura.tables.cases.CaseImport;
import org.procura.tables.offers.OfferUpdate;

/** No text is cut or covered, everything fits the window, and a result moves nothing. */
class LegibilityTest {
  /** The canvas in a window of 1366 × 768, with the palette on two lines. */
  private static final Rect SMALL = new Rect(0, 0, 1010, 510);

  private static final List<Double> WIDTHS = List.of(890.0, SMALL.width(), 1200.0, 1900.0);
  private static final Path SAMPLES = Path.of(System.getProperty("procura.root"), "samples");

  private static Picture picture(
      ProcurementCase root, Annotations plan, double width, boolean unfolded) {
    return picture(root, plan, List.of(), width, unfolded);
  }

  private static Picture picture(
      ProcurementCase root,
      Annotations plan,
      List<Finding> findings,
      double width,
      boolean unfolded) {
    return FlowLayout.of(
        root,
        plan,
        new Viewing(
            Scope.ALL,
            findings,
            Folding.STEADY.withDetails(unfolded),
            width,
            Lettering.PAPER,
            true,
            unfolded));
  }

  private static ProcurementCase sample(String name) throws IOException {
    return CaseFiles.load(SAMPLES.resolve(name).resolve(name + ".procura"));
  }

  /** Any plan will do for a layout, so it is neither the best nor tried on fresh draws. */
  private static Solved roughly(ProcurementCase root) throws Exception {
    root.getRisk().setPairs(20);
    root.getConsumer().setGenerator(null);
    root.getMarket().setGenerator(null);
    return new Solved(
        root,
        CaseSolver.solve(
            root,
            RunRequest.of(root.getRisk(), SolveOptions.DEFAULT.withGap(0.05)),
            Monitor.SILENT));
  }

  private static Annotations plan(Solved solved) {
    return new Annotations(solved.paired(), Scope.ALL, null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"starter", "tender", "turin", "unical"})
  void everySampleIsLegible(String name) throws Exception {
    check(roughly(sample(name)));
  }

  @Test
  void soAreDealsChargesSalesAndBreakEvens() throws Exception {
    check(Solved.book("autumn"));
    Solved compared = Solved.tender("full-supply", true, root -> root.setCurrency("CHF"));
    check(compared);

    // Where the gap hides the break-evens, no offer is left without its price at the margin.
    List<OfferWorth> offers = compared.result().getComparison().getOffers();
    for (OfferWorth worth : offers) {
      worth.setBreakEven(1);
      worth.setBreakEvenError(200);
    }
    compared.result().getSources().forEach(line -> line.setWorthToPlan(18.8));
    assertEquals(
        offers.size(),
        Collections.frequency(
            picture(compared.root(), plan(compared), WIDTHS.get(0), false).texts(),
            "at the margin: 18.8 CHF/MWh more"));
  }

  @Test
  void theFirstScreenShowsTheWholeDairy() throws Exception {
    ProcurementCase root = sample("tender");
    root.getSources().clear();
    root.getGroups().clear();
    new OfferUpdate(SAMPLES.resolve("dairy/quotes.xlsx"), root, CaseImport.Options.UNSTATED)
        .applyTo(root);
    assertEquals(5, root.getSources().size());
    Solved solved = roughly(root);
    check(solved);
    Picture picture = picture(root, plan(solved), SMALL.width(), false);
    assertTrue(picture.height() <= SMALL.height(), picture.height() + " pixels");
    assertEquals(10, picture.entries().size());
  }

  @Test
  void manyOffersWithLongNamesAndNoPriceWrap() throws Exception {
    Random random = new Random(26);
    Solved solved = Solved.tiny();
    ProcurementCase root = solved.root();
    for (int count = 0; count < 20; count++) {
      Source source = SourceEdits.add(root, SourceKinds.ALL.get(count % SourceKinds.ALL.size()));
      source.setName("W".repeat(random.nextInt(1, 70)) + " 😀 x".repeat(random.nextInt(12)));
      if (source instanceof Offer offer && random.nextBoolean()) {
        GroupEdits.move(offer, "Lot ".repeat(random.nextInt(1, 30)).strip());
      }
    }
    root.getScenarioSets().clear();
    check(solved);
    assertTrue(picture(root, plan(solved), 1000, false).texts().contains("No price yet"));
  }

  @Test
  void thePlansCardStaysInSightOfALongDiagram() throws Exception {
    Picture whole = picture(sample("tender"), Annotations.NONE, SMALL.width(), false);
    Rect card = whole.answer().bounds();
    assertEquals(whole, whole.following(0, SMALL.height()));
    double top = whole.height() - SMALL.height();
    assertTrue(top > card.bottom());

    Picture scrolled = whole.following(top, whole.height());
    Rect moved = scrolled.answer().bounds();
    assertEquals(top, moved.y(), 1);
    assertEquals(textsIn(whole, card), textsIn(scrolled, moved));
    assertEquals(List.of(), textsIn(scrolled, card));
    assertEquals(top + 50, whole.following(top, top + 50).answer().bounds().bottom(), 1);
  }

  private static List<List<String>> textsIn(Picture picture, Rect place) {
    return picture.shapes().stream()
        .filter(
            mark ->
                mark instanceof Mark.Text
                    && place.contains(mark.bounds().x(), mark.bounds().centreY()))
        .map(mark -> ((Mark.Text) mark).lines())
        .toList();
  }

  @Test
  void thePlanSaysFirstThatNothingTiesItToTheMarket() throws Exception {
    Solved solved = roughly(sample("starter"));
    solved.root().getRisk().setCostWeight(0.25);
    assertTrue(new Doubts(solved.result()).untied().isPresent());
    Picture picture = picture(solved.root(), plan(solved), 1000, true);
    assertTrue(picture.answer().tooltip().startsWith(Doubts.UNTIED));
    assertEquals(1, picture.texts().stream().filter(text -> text.contains(Doubts.UNTIED)).count());
    assertTrue(picture.texts().contains(AnswerCard.SOLVING));
    assertTrue(
        picture.texts().stream()
            .anyMatch(
                text ->
                    text.matches(
                        "Cover in advance, 95% reliable, caution [\\d.]+%, at most 2 contracts")));
  }

  @Test
  void aDropJoinsStartsOrLeavesAGroup() throws Exception {
    ProcurementCase root = Solved.tiny().root();
    List<Offer> offers = SourceKinds.offers(root);
    assertFalse(drop(root, offers.get(0), root.getMarket()));
    assertFalse(drop(root, offers.get(0), offers.get(0)));
    assertTrue(drop(root, offers.get(0), offers.get(1)));
    assertFalse(drop(root, offers.get(0), offers.get(1)));
    assertTrue(drop(root, offers.get(2), offers.get(1)));
    assertTrue(drop(root, offers.get(1), root.getMarket()));
    assertEquals(List.of("Group 1", "", "Group 1"), offers.stream().map(Deals::group).toList());
  }

  private static boolean drop(ProcurementCase root, Offer offer, EObject on) {
    Picture picture = picture(root, Annotations.NONE, 1000, false);
    Rect card = picture.nodeOf(on).orElseThrow().bounds();
    Optional<Drop> drop = Drop.at(picture, card.x() + 9, card.centreY(), offer);
    drop.ifPresent(each -> each.edit().accept(offer));
    return drop.isPresent();
  }

  private static void check(Solved solved) {
    Annotations plan = plan(solved);
    List<Finding> findings = CaseValidator.validate(solved.root());
    for (double width : WIDTHS) {
      Picture before = picture(solved.root(), Annotations.NONE, findings, width, false);
      Picture after = picture(solved.root(), plan, findings, width, true);
      assertTrue(after.width() <= width);
      assertLegible(before);
      assertLegible(after);
      assertEquals(places(before), places(after));
      assertEquals(before.entries(), after.entries());
    }
    Picture paper = FlowLayout.of(solved.root(), plan, Scope.ALL, List.of());
    assertLegible(paper);
    assertEquals(List.of(), paper.entries());
    new PlanBill(solved.result())
        .figures()
        .forEach(figure -> assertTrue(paper.texts().contains(figure.value())));
    assertEquals(100, shares(paper, "[^%]* MWh · ([\\d.]+)% · .*"), 1e-9);
    assertEquals(100, shares(paper, "[^%]* MWh · ([\\d.]+)%"), 1e-9);
  }

  private static double shares(Picture picture, String pattern) {
    return picture.texts().stream()
        .map(Pattern.compile(pattern)::matcher)
        .filter(Matcher::matches)
        .mapToDouble(share -> Double.parseDouble(share.group(1)))
        .sum();
  }

  private static List<Rect> places(Picture picture) {
    return picture.nodes().stream()
        .flatMap(node -> Stream.of(node.bounds(), node.title()))
        .toList();
  }

  private static void assertLegible(Picture picture) {
    Rect whole = new Rect(0, 0, picture.width(), picture.height());
    List<Rect> cards =
        Stream.concat(
                picture.nodes().stream().map(Picture.Node::bounds),
                Stream.of(picture.answer().bounds()))
            .toList();
    List<Rect> lines = new ArrayList<>();
    for (Mark mark : picture.shapes()) {
      // A badge sits on the corner of its card.
      if (mark instanceof Mark.Text text && !text.lines().get(0).matches("[!2-9]")) {
        for (int row = 0; row < text.lines().size(); row++) {
          String words = text.lines().get(row);
          double width = Lettering.PAPER.width(words, text.face());
          Rect line =
              new Rect(
                      MarkPainter.left(text, width),
                      text.bounds().y() + row * text.face().line(),
                      width,
                      text.face().line())
                  .grow(-0.5);
          assertTrue(
              text.face().pixels() >= 12 && holds(text.bounds(), line) && holds(whole, line),
              words);
          assertTrue(lines.stream().noneMatch(line::overlaps), words + " is covered");
          assertTrue(
              cards.stream().filter(line::overlaps).allMatch(card -> holds(card, line)),
              words + " leaves its card");
          assertTrue(
              picture.entries().stream()
                  .map(Picture.Entry::bounds)
                  .filter(line::overlaps)
                  .allMatch(field -> holds(field, line)),
              words + " leaves its field");
          lines.add(line);
        }
      }
    }
    for (Rect card : cards) {
      assertTrue(holds(whole, card));
      assertEquals(1, cards.stream().filter(card::overlaps).count(), card.toString());
    }
  }

  private static boolean holds(Rect outer, Rect inner) {
    return outer.contains(inner.x(), inner.y()) && outer.contains(inner.right(), inner.bottom());
  }
}
