package org.procura.ui.scenarios.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.Labels;
import org.procura.model.RealisedYear;
import org.procura.model.Settlement;
import org.procura.model.calendar.Calendars;
import org.procura.model.table.CellKey;
import org.procura.scenarios.market.PricePinning;
import org.procura.sheets.ReadingNotes;
import org.procura.tables.cases.CaseImport;
import org.procura.tables.cases.RealisedTable;
import org.procura.tables.quotes.QuoteSieve;
import org.procura.tables.quotes.QuotedForwards;
import org.procura.ui.scenarios.tables.ProposalForm.Proposal;
import org.procura.ui.scenarios.tables.ProposalForm.Quotes;
import org.procura.ui.scenarios.tables.ProposalForm.Work;
import org.procura.ui.session.CaseSession;
import org.procura.ui.wizard.FieldsPage;

/** Reads one small table into the open case: a forward curve, forwards, or a realised year. */
public final class TableWizard extends PreviewWizard {
  private static final String PRODUCTS =
      "Products may be named as exchanges do, such as Cal-27, Q2-27 or M Jul-26, for Base or Peak.";

  private final BiFunction<TableWizard, FieldsPage, Supplier<Work>> fields;

  private TableWizard(
      CaseSession session,
      String title,
      String description,
      BiFunction<TableWizard, FieldsPage, Supplier<Work>> fields) {
    super(session, title, description);
    this.fields = fields;
  }

  public static void forwardCurve(CaseSession session) {
    new TableWizard(
            session,
            "Import a Forward Curve",
            "Pins the expected prices to your own quotes.",
            TableWizard::curveFields)
        .open();
  }

  public static void forwards(CaseSession session) {
    new TableWizard(
            session,
            "Add Forwards",
            "Adds a year's base and peak forwards. Leave the file blank to take the prices of the forward curve.",
            TableWizard::forwardFields)
        .open();
  }

  public static void realisedYear(CaseSession session) {
    new TableWizard(
            session,
            "Import a Realised Year",
            "Adds what really happened, for back-tests and fan charts.",
            TableWizard::yearFields)
        .open();
  }

  @Override
  Supplier<Work> fields(FieldsPage page) {
    return fields.apply(this, page);
  }

  private Supplier<Work> curveFields(FieldsPage page) {
    Supplier<Quotes> fields = form().quotes();
    page.note(PRODUCTS + " A plain table has the columns period, price and optionally block.");
    return () -> {
      Quotes quotes = fields.get();
      return copy -> {
        ReadingNotes notes = new ReadingNotes();
        PricePinning pinning =
            PricePinning.toSheet(quotes.read(copy, QuoteSieve.horizon(copy), notes), copy);
        pinning.warnings().forEach(notes::note);
        return new Proposal(List.of(pinning.summary()), notes, pinning::applyTo);
      };
    };
  }

  private Supplier<Work> forwardFields(FieldsPage page) {
    Supplier<Quotes> fields = form().quotes();
    List<Optional<Integer>> years =
        Stream.concat(
                Stream.of(Optional.<Integer>empty()),
                Calendars.periods(session().root().getHorizon()).stream()
                    .flatMap(List::stream)
                    .map(period -> Optional.of(period.year()))
                    .distinct())
            .toList();
    Supplier<Optional<Integer>> year =
        page.choice("Year", years, each -> each.map(String::valueOf).orElse("All of the horizon"));
    Supplier<Boolean> months =
        page.choice(
            "From the curve",
            List.of(false, true),
            each -> each ? "The year, its quarters and its months" : "The year and its quarters");
    Supplier<Double> maximum = form().optional("Largest size", "MW; blank for the mean load");
    Supplier<Double> lot = form().optional("Lot", "MW; blank for any size");
    Supplier<Optional<Settlement>> settlement =
        page.choice(
            "Settlement",
            List.of(Optional.empty(), Optional.of(Settlement.FINANCIAL)),
            each -> each.isEmpty() ? "Physical, or as the forward has it" : "Financial");
    page.note(PRODUCTS + " A forward that the case has by the same name gets the new price.");
    return () -> {
      boolean monthly = months.get();
      Quotes quotes =
          form().file().isPresent()
              ? fields.get()
              : (copy, sieve, notes) -> QuotedForwards.ofCurve(copy, monthly, notes::note);
      QuotedForwards.Terms terms =
          new QuotedForwards.Terms(
              year.get().orElse(null), maximum.get(), lot.get(), settlement.get().orElse(null));
      return copy -> {
        ReadingNotes notes = new ReadingNotes();
        QuotedForwards forwards =
            new QuotedForwards(
                quotes.read(copy, QuotedForwards.sieve(terms, copy), notes), terms, copy);
        forwards.notes().forEach(notes::note);
        return new Proposal(forwards.applyTo(copy), notes, forwards::applyTo);
      };
    };
  }

  private Supplier<Work> yearFields(FieldsPage page) {
    Supplier<Double> rates = form().rate();
    Supplier<CaseImport.Options> style = form().style();
    page.note(
        "The columns are period, block, and any of demand, buy_price and sell_price. The periods may be those of another year.");
    return () -> {
      Path file = form().existingFile();
      Double rate = rates.get();
      CaseImport.Options options = style.get();
      return copy -> {
        ReadingNotes notes = new ReadingNotes();
        RealisedYear year = RealisedTable.read(file, copy, options, rate, notes);
        return new Proposal(
            List.of(
                "Adds the realised year "
                    + Labels.name(year)
                    + ", with "
                    + Figures.count(year.getValues().size(), "cell")
                    + "."),
            notes,
            root -> {
              Map<CellKey, Cell> cells =
                  Cell.of(root.getHorizon()).stream()
                      .collect(Collectors.toMap(Cell::key, cell -> cell, (first, second) -> first));
              year.getValues().forEach(value -> cells.get(Cell.of(value).key()).assign(value));
              root.getRealisedYears().add(year);
            });
      };
    };
  }
}
