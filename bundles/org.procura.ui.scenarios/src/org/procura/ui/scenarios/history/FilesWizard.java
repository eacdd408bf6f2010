package org.procura.ui.scenarios.history;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.StandardCalendar;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.sheets.CurrencyExchange;
import org.procura.ui.scenarios.OfferedAnswers;
import org.procura.ui.wizard.FieldsPage;

/** A wizard whose first page fixes the periods and the calendar, and whose others read history. */
abstract class FilesWizard extends Wizard {
  private static final int MOST_PLANTS = 4;

  private final List<FilesPage> pages = new ArrayList<>();
  private ShapesStep shapes;

  /** The horizon that the first page describes; a {@link Refusal} if none. */
  final DatedHorizon frame() {
    return DatedHorizon.of(shell());
  }

  /** A case with just the horizon and the currency that the first page describes. */
  abstract ProcurementCase shell();

  /** The currency that prices are read into, with a rate or null. */
  abstract CurrencyExchange exchange(Double rate);

  /** Does the work of Finish, with the shapes if any are wanted. */
  abstract boolean finish(Consumer<ProcurementCase> change);

  /** Adds a page of files for one kind of history. */
  final void addFiles(List<HistoryUse> uses, boolean optional) {
    FilesPage page = new FilesPage(uses, this, optional);
    pages.add(page);
    addPage(page);
  }

  /**
   * Adds the pages of the plants and of the shapes.
   *
   * @param wanted whether to keep shapes even without a plant, unless the user says otherwise
   * @param realised whether they become the hours of realised years only
   * @param present the case whose shapes they join or replace; may be null
   */
  final void addShapes(BooleanSupplier wanted, boolean realised, ProcurementCase present) {
    for (int plant = 0; plant < MOST_PLANTS; plant++) {
      addFiles(List.of(HistoryUse.PLANT), true);
    }
    shapes = new ShapesStep(this, wanted, realised, present);
    addPage(shapes);
  }

  /** A further plant's page is passed over unless it is asked for, or has files. */
  @Override
  public final IWizardPage getNextPage(IWizardPage page) {
    IWizardPage next = super.getNextPage(page);
    boolean skips =
        page instanceof FilesPage own
            && own.kind() == Kind.OUTPUT
            && !own.wantsAnother()
            && next instanceof FilesPage other
            && other.isPageComplete()
            && other.result().isEmpty();
    return skips ? shapes : next;
  }

  @Override
  public final boolean performFinish() {
    List<FilesPreview> results = results();
    boolean keeps = shapes != null && shapes.isWanted();
    Optional<Consumer<ProcurementCase>> hours = keeps ? shapes.change() : Optional.of(root -> {});
    boolean done =
        hours.isPresent()
            && finish(
                root -> {
                  results.forEach(result -> result.applyTo(root));
                  hours.get().accept(root);
                });
    if (done) {
      pages.forEach(FilesPage::remember);
    }
    return done;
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

  final List<FilesPreview> results() {
    return pages.stream().flatMap(page -> page.result().stream()).toList();
  }

  @Override
  public final boolean canFinish() {
    return super.canFinish()
        && (results().stream().anyMatch(result -> result.fit() != null)
            || !results().isEmpty() && shapes != null && shapes.isWanted());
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
