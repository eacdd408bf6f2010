package org.procura.ui.scenarios.page;

import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.procura.base.Refusal;
import org.procura.model.Calendar;
import org.procura.model.CalendarRule;
import org.procura.model.Horizon;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.TimeBlock;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.MadeFor;
import org.procura.model.calendar.Schedule;
import org.procura.model.calendar.StandardCalendar;
import org.procura.report.Ink;
import org.procura.ui.Banner;
import org.procura.ui.Ui;
import org.procura.ui.form.Form;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.page.CasePage;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** The calendar: its rules in a grid, beside a picture of the week that they give. */
public final class CalendarPage implements CasePage {
  private CaseSession session;
  private Composite page;
  private Grid grid;

  @Override
  public boolean shows(EObject element) {
    return element instanceof Calendar || element instanceof CalendarRule;
  }

  @Override
  public void create(Composite parent, CaseSession opened) {
    session = opened;
    page = parent;
    PageParts.bind(
        page,
        session,
        () -> Arrays.asList(horizon(), horizon().getCalendar(), horizon().getBlocks().size()),
        this::build);
  }

  @Override
  public void setFocus() {
    (grid == null ? page : grid).forceFocus();
  }

  private Horizon horizon() {
    return session.root().getHorizon();
  }

  private void build() {
    Calendar calendar = horizon().getCalendar();
    grid = null;
    if (calendar == null) {
      Form form = new Form(page, session);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
      form.note(
          "This case has no calendar. One says which block each hour belongs to, so that hourly prices and meter readings can be imported.");
      offerStandard(form);
      form.link("Start an empty calendar", () -> session.edit("Add Calendar", this::startEmpty));
      form.refresh();
      return;
    }
    Composite strip = PageParts.strip(page);
    Ui.labelledToolBar(
        strip,
        Ui.action("Add Rule", "add", () -> addRule(calendar)),
        Ui.action("Delete Rule", "delete", () -> deleteRules(calendar)),
        Ui.action("Up", "up", () -> move(calendar, -1)),
        Ui.action("Down", "down", () -> move(calendar, 1)));
    new Label(strip, SWT.NONE).setText("Week shown");
    Combo season = new Combo(strip, SWT.READ_ONLY);
    Stream.of(Month.values())
        .forEach(
            month -> season.add("Mid-" + month.getDisplayName(TextStyle.FULL, Locale.ENGLISH)));
    season.select(0);
    Banner problems = new Banner(page, Ink.WARNING, Ink.WARNING_TINT);
    SashForm sash = PageParts.split(page);
    Composite left = Ui.column(sash);
    grid = Grid.create(left, session, new RulesGridModel(session, calendar));
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 90).applyTo(grid);
    createForm(left, calendar);
    WeekPicture picture = new WeekPicture(sash);
    sash.setWeights(56, 44);
    Runnable refresh =
        () -> {
          picture.show(
              schedule(calendar),
              LocalDate.of(2000, season.getSelectionIndex() + 1, 15),
              calendar.getHolidays() != null);
          problems.show(
              PageParts.findings(
                  session,
                  finding ->
                      finding.element() instanceof CalendarRule
                          || finding.feature() == Literals.CALENDAR__RULES
                          || finding.element() instanceof TimeBlock && !finding.error()));
        };
    season.addListener(SWT.Selection, event -> refresh.run());
    session.listen(
        picture,
        change -> {
          if (change == SessionChange.MODEL || change == SessionChange.ANNOTATIONS) {
            refresh.run();
          }
        });
    refresh.run();
  }

  private void createForm(Composite parent, Calendar calendar) {
    Form form = new Form(parent, session);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 170).applyTo(form.control());
    form.note(
        "The first rule that fits an hour decides, and a blank fits all. Write days like Sun, holidays; hours like 7-8, 22-6; seasons like Apr-Sep.");
    form.text("Time zone", calendar, Literals.CALENDAR__ZONE, false);
    form.text("Holidays", calendar, Literals.CALENDAR__HOLIDAYS, true);
    form.note("Such as 25 Dec, Easter+1, 2027-06-24. A holiday counts as no weekday.");
    offerStandard(form);
    form.link(
        "Remove the calendar",
        () -> session.edit("Remove Calendar", () -> horizon().setCalendar(null)));
    form.refresh();
  }

  private void offerStandard(Form form) {
    for (StandardCalendar standard : StandardCalendar.values()) {
      if (Calendars.fits(standard, horizon())) {
        form.link(
            "Use the standard calendar " + standard.label(),
            () ->
                session.edit(
                    "Use Standard Calendar", () -> Calendars.install(standard, null, horizon())));
      }
    }
  }

  /** Null while a text of the calendar cannot be read; validation says which. */
  private Schedule schedule(Calendar calendar) {
    try {
      return session.contains(calendar) ? Calendars.schedule(calendar) : null;
    } catch (Refusal e) {
      return null;
    }
  }

  private void startEmpty() {
    Calendar calendar = ProcuraFactory.eINSTANCE.createCalendar();
    calendar.setZone(ZoneId.systemDefault().getId());
    horizon().getBlocks().forEach(block -> calendar.getRules().add(rule(block)));
    horizon().setCalendar(calendar);
    MadeFor.begin(horizon());
  }

  /** A new rule goes first, since the last one usually takes all that is left. */
  private void addRule(Calendar calendar) {
    if (!horizon().getBlocks().isEmpty()) {
      CalendarRule rule = rule(horizon().getBlocks().get(0));
      rule.setDays("Mon-Fri");
      rule.setHours("8-9");
      session.edit("Add Rule", () -> calendar.getRules().add(0, rule));
      select(0);
    }
  }

  private void deleteRules(Calendar calendar) {
    List<CalendarRule> chosen =
        IntStream.of(grid.selectedRows())
            .filter(row -> row < calendar.getRules().size())
            .mapToObj(calendar.getRules()::get)
            .toList();
    session.edit("Delete Rule", () -> calendar.getRules().removeAll(chosen));
  }

  private void move(Calendar calendar, int places) {
    int[] rows = grid.selectedRows();
    if (rows.length > 0
        && Math.min(rows[0], rows[0] + places) >= 0
        && Math.max(rows[0], rows[0] + places) < calendar.getRules().size()) {
      session.edit("Move Rule", () -> calendar.getRules().move(rows[0] + places, rows[0]));
      select(rows[0] + places);
    }
  }

  private void select(int row) {
    grid.select(new GridPosition(row, 0), new GridPosition(row, 0));
    grid.forceFocus();
  }

  private static CalendarRule rule(TimeBlock block) {
    CalendarRule rule = ProcuraFactory.eINSTANCE.createCalendarRule();
    rule.setBlock(block);
    return rule;
  }
}
