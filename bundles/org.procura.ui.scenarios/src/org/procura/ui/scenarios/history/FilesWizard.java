package org.procura.ui.scenarios.history;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.StandardCalendar;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.sheets.CurrencyExchange;
import org.procura.ui.scenarios.OfferedAnswers;
import org.procura.ui.wizard.FieldsPage;

/** A wizard whose first page fixes the periods and the calendar, and whose others read history. */
abstract class FilesWizard extends Wizard {

  private final List<FilesPage> pages = new ArrayList<>();

  /** The horizon that the first page describes; a {@link Refusal} if none. */
  final DatedHorizon frame() {
    return DatedHorizon.of(shell());
  }

  /**
   * A case with just its consumer, and the horizon and the currency that the first page describes.
   */
  abstract ProcurementCase shell();

  /** The currency that prices are read into, with a rate or null. */
  abstract CurrencyExchange exchange(Double rate);

  /** Adds a page of files for one kind of history. */
  final void addFiles(List<HistoryUse> uses, boolean optional) {
    addFiles(new FilesPage(uses, this, optional));
  }

  final void addFiles(FilesPage page) {
    pages.add(page);
    addPage(page);
  }

  /** Keeps the answers of all pages for the next files of their layouts. */
  final void remember() {
    pages.forEach(FilesPage::remember);
  }

  /** Makes the first page check its fields, and the previews follow them. */
  final void watch(FieldsPage page, Runnable check) {
    page.check(
        () -> {
          pages.forEach(FilesPage::frameChanged);
          check.run();
          frame();
        });
  }

  /** Turns to the first page with a question or a warning that has not been in sight, if any. */
  final boolean turnsToUnseen() {
    Optional<FilesPage> unseen = pages.stream().filter(FilesPage::hasUnseenWarnings).findFirst();
    unseen.ifPresent(getContainer()::showPage);
    return unseen.isPresent();
  }

  final List<FilesPreview> results() {
    return pages.stream().flatMap(page -> page.result().stream()).toList();
  }

  /** A field for the site's zone, which gives null while it is left to the calendar. */
  static Supplier<ZoneId> zoneField(FieldsPage page) {
    String open = "That of the calendar";
    Combo zone =
        page.combo(
            "Site's time zone",
            SWT.DROP_DOWN,
            Stream.concat(Stream.of(open), OfferedAnswers.ZONES.stream()).toList());
    zone.select(0);
    return () ->
        zone.getText().isBlank() || zone.getText().equals(open)
            ? null
            : Calendars.zone(zone.getText());
  }

  static String words(StandardCalendar calendar) {
    return calendar.label() + ": " + String.join(", ", calendar.blocks());
  }
}
