package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.ui.tests.Widgets.after;
import static org.procura.ui.tests.Widgets.press;
import static org.procura.ui.tests.Widgets.withDialog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.procura.model.Forward;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedValue;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.MadeFor;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.SourceEdits;
import org.procura.model.io.CaseFiles;
import org.procura.model.kind.forward.ForwardKind;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.ui.Ui;
import org.procura.ui.action.SignDialog;
import org.procura.ui.decision.PositionView;
import org.procura.ui.page.AdvanceBanner;
import org.procura.ui.scenarios.wizard.ScenarioHandler;
import org.procura.ui.session.CaseSession;

/** The monthly review in the workbench: advancing, the outlook, and signing on agreed terms. */
class ReviewTest {
  @RegisterExtension final Bench bench = new Bench();
  @TempDir Path folder;

  private static void await(Shell dialog, String words) {
    Widgets.waitUntil(
        "the wizard says " + words,
        () -> Widgets.first(dialog, StyledText.class).getText().contains(words));
  }

  private static boolean isEnabled(Shell dialog, String button) {
    return Widgets.all(dialog, Button.class).stream()
        .anyMatch(each -> each.getText().replace("&", "").equals(button) && each.isEnabled());
  }

  private static List<Forward> deals(ProcurementCase root) {
    return new ForwardKind().in(root).stream().filter(Deals::isDeal).toList();
  }

  /** The hours of October 2027, with one value in each column. */
  private String october(String name, String header, String values) throws IOException {
    ZonedDateTime start = LocalDate.of(2027, 10, 1).atStartOfDay(ZoneId.of("Europe/Berlin"));
    return Files.writeString(
            folder.resolve(name),
            IntStream.range(-24, 800)
                .mapToObj(hour -> start.plusHours(hour).toOffsetDateTime() + "," + values)
                .collect(Collectors.joining("\n", "Time," + header + "\n", "")))
        .toString();
  }

  @Test
  void anAdvanceAsksShowsAndIsOneCommand() throws Exception {
    ProcurementCase root = Bench.autumn();
    Calendars.install(StandardCalendar.BASE_PEAK, null, root.getHorizon());
    MadeFor.accept(root);
    CaseSession session = bench.open(root);
    ProcurementCase before = session.snapshot();
    String prices = october("prices.csv", "Price (EUR/MWh)", "123");
    String meter = october("meter.csv", "Site (kW),Chiller (kW)", "2000,7");
    withDialog(
        () -> bench.run(AdvanceBanner.COMMAND),
        "Advance",
        dialog -> {
          after(dialog, "New date", Text.class).setText("2027-09-01");
          assertFalse(isEnabled(dialog, "Next >"));
          after(dialog, "New date", Text.class).setText("2027-11-01");
          press(dialog, "Next >");
          after(dialog, "Files", Text.class).setText(prices);
          await(dialog, "How it was read");
          press(dialog, "Next >");
          after(dialog, "Files", Text.class).setText(meter);
          await(dialog, "Question");
          after(dialog, "Column", Combo.class).setText("Site (kW)");
          await(dialog, "How it was read");
          while (isEnabled(dialog, "Next >")) {
            assertFalse(isEnabled(dialog, "Finish"));
            press(dialog, "Next >");
          }
          await(dialog, "Delivered: 2027-10.");
          await(dialog, "The bill is expected to end at");
          assertTrue(CaseFiles.same(before, session.root()));
          press(dialog, "Finish");
        });
    assertEquals("2027-11-01", session.root().getAsOf());
    assertEquals(
        2.0 * 745,
        session.root().getDelivered().getValues().stream()
            .filter(value -> "2027-10".equals(value.getPeriod().getName()))
            .mapToDouble(RealisedValue::getDemand)
            .sum(),
        1e-6);
    Control view = bench.view(PositionView.ID, PositionView.class).content();
    Widgets.waitUntil(
        "the change is told", () -> Widgets.labels(view).contains("than on 1 October 2027"));
    bench.choice(PositionView.ID, "Reviews");
    assertEquals(2, Widgets.first(view, Table.class).getItemCount());
    session.commands().undo();
    assertTrue(CaseFiles.same(before, session.root()));
    assertFalse(session.commands().canUndo());
  }

  @Test
  void aCaseThatHasFallenBehindOffersToAdvance() throws Exception {
    ProcurementCase root = RandomChanges.small("starter");
    CaseSession session = bench.open(root);
    assertFalse(Widgets.labels(Ui.shell()).contains("over a month ago"));
    session.edit("Date", () -> session.root().setAsOf("2020-01-01"));
    bench.settle();
    assertTrue(Widgets.labels(Ui.shell()).contains("over a month ago"));
    withDialog(() -> follow("Advance..."), "Advance", dialog -> press(dialog, "Cancel"));
    follow("Not now");
    assertFalse(Widgets.labels(Ui.shell()).contains("over a month ago"));
  }

  private static void follow(String link) {
    Widgets.send(
        Widgets.all(Ui.shell(), Link.class).stream()
            .filter(each -> each.getText().contains(link))
            .findFirst()
            .orElseThrow(),
        SWT.Selection);
  }

  @Test
  void anOfferIsSignedInPartWithoutAPlanAndThenAtAnotherPriceWithOne() throws Exception {
    ProcurementCase root = Bench.autumn();
    Forward quote = SourceEdits.add(root, ProcuraFactory.eINSTANCE.createForward(), "Cheap");
    quote.setPrice(1);
    quote.setMaximum(0.2);
    DeliveryTerm term = DeliveryTerm.of(quote).orElseThrow();
    Stream.of(term.from(), term.to()).forEach(end -> end.set(quote, "2028-04", root.getHorizon()));
    root.getRisk().unsetMaxContracts();
    int held = deals(root).size();
    CaseSession session = bench.open(root);
    Forward offer = (Forward) Bench.source(session.root(), "Cheap");
    withDialog(
        () -> SignDialog.open(session, offer),
        "Sign an Offer",
        dialog -> {
          assertFalse(isEnabled(dialog, "Sign"));
          after(dialog, "Agreed si&ze", Text.class).setText("3");
          assertFalse(isEnabled(dialog, "Sign"));
          after(dialog, "Agreed si&ze", Text.class).setText("0.05");
          assertTrue(Widgets.labels(dialog).contains("Still open"));
          press(dialog, "Sign");
        });
    assertEquals(0.05, deals(session.root()).get(held).getMaximum());
    assertEquals(0.15, offer.getMaximum());

    assertTrue(bench.solve().results().current().isPresent(), session.solver().failure());
    withDialog(
        () -> SignDialog.open(session, offer),
        "Sign Offers",
        dialog -> {
          after(dialog, "Agreed &price", Text.class).setText("2.5");
          press(dialog, "Sign");
        });
    bench.settle();
    assertEquals(held + 2, deals(session.root()).size());
    assertEquals(2.5, deals(session.root()).get(held + 1).getPrice());
    assertEquals(1, offer.getPrice());
    assertTrue(session.results().current().isEmpty());
  }

  @Test
  void dealsThatWereMadeElsewhereAreImportedWithATick() throws Exception {
    CaseSession session = bench.open(Bench.autumn());
    Path file =
        Files.writeString(
            folder.resolve("forwards.csv"),
            "offer,price,max_mw,first_period,last_period,signed_on\nBroker,99,0.1,2028-04,2028-04,2027-09-20\n");
    withDialog(
        () -> bench.run(ScenarioHandler.IMPORT_OFFERS),
        "Import Offers",
        dialog -> {
          after(dialog, "File", Text.class).setText(file.toString());
          await(dialog, "import them as deals");
          Button tick =
              Widgets.all(dialog, Button.class).stream()
                  .filter(each -> each.getText().contains("made elsewhere"))
                  .findFirst()
                  .orElseThrow();
          tick.setSelection(true);
          Widgets.send(tick, SWT.Selection);
          await(dialog, "Changes");
          press(dialog, "Finish");
        });
    assertEquals("2027-09-20", ((Forward) Bench.source(session.root(), "Broker")).getSignedOn());
  }
}
