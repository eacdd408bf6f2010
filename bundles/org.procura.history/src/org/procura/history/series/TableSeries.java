package org.procura.history.series;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.clock.CountedTimes;
import org.procura.history.clock.DaySpans;
import org.procura.history.clock.PaddingZeros;
import org.procura.history.clock.Reading;
import org.procura.history.clock.StampedTimes;
import org.procura.history.clock.SummaryRows;
import org.procura.history.clock.WholeDays;
import org.procura.history.layout.DateColumns;
import org.procura.history.layout.HeaderWords;
import org.procura.history.layout.MeterChannel;
import org.procura.history.layout.TableLayout;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Stamps;
import org.procura.history.stamp.SheetValue;
import org.procura.history.stamp.SheetValue.Label;
import org.procura.history.stamp.StampMeaning;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Sheet;

/** The chosen values of one table in time order, as money per MWh or as mean MW. */
public final class TableSeries {
  private static final Pattern SIZE =
      Pattern.compile(
          "(?i)\\b([km])w(?:p|dc|ac)?\\b\\)?\\W{0,4}?(\\d+(?:\\.\\d+)?)|(\\d+(?:\\.\\d+)?) ?([km])w(?:p|dc|ac)?\\b");

  private final SeriesChoice choice;
  private final TableLayout layout;
  private final Sheet sheet;
  private final WholeDays days;
  private final HistoryOptions options;
  private final ReadingNotes findings;
  private final TableClock clock;
  private final ZoneId zone;
  private final String currency;

  /** What turned the numbers as they are written into readings. */
  private final double factor;

  private final List<ReadingDecision> decisions = new ArrayList<>();
  private final List<OtherReading> otherReadings = new ArrayList<>();
  private final List<List<SheetValue>> kept = new ArrayList<>();
  private Stamps stamps = Stamps.START;
  private boolean offsets;
  private List<Reading> readings = new ArrayList<>();
  private int count;

  public TableSeries(
      SeriesChoice choice,
      CurrencyExchange.Conversion conversion,
      WholeDays days,
      ReadingNotes findings)
      throws InputException {
    this.choice = choice;
    this.days = days;
    this.findings = findings;
    options = days.options();
    currency = conversion.currency();
    layout = choice.table().layout();
    sheet = layout.sheet();
    clock = new TableClock(layout, options, days.schedule().zone(), findings);
    zone = clock.zone();
    Map<Label, Double> factors = new HashMap<>();
    choice
        .measures()
        .forEach(
            (label, measure) ->
                factors.put(
                    label,
                    measure.factor()
                        * (options.isPrice() ? conversion.factor(measure.money()) : 1)));
    factor = factors.values().stream().findFirst().orElse(1.0);
    for (SeriesChoice.Strand strand : choice.strands()) {
      List<Reading> placed = place(strand, factors);
      readings.addAll(
          choice.hasRegisters()
              ? SeriesMerger.merge(placed, List.of(sheet.place()), options, zone, findings)
              : placed);
      placed.stream()
          .filter(each -> choice.hasRegisters() && each.phantom())
          .forEach(readings::add);
    }
    readings = choice.hasRegisters() ? SeriesMerger.sum(readings) : readings;
    readings.sort(Comparator.comparingLong(Reading::start));
    decideOnTimes();
    Plausibility.check(
            sum(each -> each.value() * each.seconds()) / sum(Reading::seconds),
            options.isPrice(),
            currency)
        .filter(warning -> sum(Reading::seconds) > 0)
        .ifPresent(warning -> findings.note(sheet.place() + ": " + warning));
  }

  public List<Reading> readings() {
    return readings;
  }

  /** Enters its values as used, and its decisions as taken. */
  public void enter() {
    DoubleSummaryStatistics used =
        kept.stream()
            .flatMap(List::stream)
            .filter(SheetValue::hasValue)
            .mapToDouble(SheetValue::value)
            .summaryStatistics();
    double[] skipped =
        known()
            .filter(each -> options.isPrice() && each.phantom())
            .mapToDouble(each -> each.value() / factor)
            .toArray();
    DoubleStream.of(skipped)
        .forEach(
            price ->
                findings
                    .account()
                    .leaveOut(
                        sheet.place(), "in an hour that the clocks skip", "value", "", price));
    findings
        .account()
        .use(
            sheet.place(),
            "value",
            used.getCount() - skipped.length,
            used.getSum() - DoubleStream.of(skipped).sum());
    decisions.forEach(findings::decide);
    choice.checkFlow();
  }

  /** Enters its values as left out, in favour of a series of another flow. */
  public void leaveOut(MeterChannel flow) {
    kept.forEach(
        part ->
            part.stream()
                .filter(SheetValue::hasValue)
                .forEach(
                    value ->
                        findings
                            .account()
                            .leaveOut(sheet.place(), flow.words(), "value", "", value.value())));
  }

  /** The assumptions that are still to be weighed. */
  public List<OtherReading> otherReadings() {
    return otherReadings;
  }

  public SeriesChoice choice() {
    return choice;
  }

  /** Whether the two have more than one time in common. Successive months may share a row. */
  public boolean overlaps(TableSeries other) {
    List<Reading> a = readings;
    List<Reading> b = other.readings;
    return !a.isEmpty()
        && !b.isEmpty()
        && choice.blocks().equals(other.choice.blocks())
        && (Math.min(a.get(a.size() - 1).start(), b.get(b.size() - 1).start())
                > Math.max(a.get(0).start(), b.get(0).start())
            || layout.isCoarse() && a.get(0).start() == b.get(0).start());
  }

  public SeriesReport report() {
    String units =
        choice.measures().values().stream()
            .map(
                each ->
                    each.isPrice() && each.money() == null
                        ? (currency == null || currency.equals("EUR") ? "€" : currency)
                            + "/"
                            + each.unit()
                        : each.toString())
            .distinct()
            .collect(Collectors.joining(" and "));
    return new SeriesReport(
        sheet.place(),
        layout.subject()
            + (choice.isUnitStated() ? " in " : " without a unit, taken as ")
            + units
            + ", "
            + (layout.isCoarse() ? "for whole days or longer" : times()),
        layout.choices(),
        count,
        sum(each -> each.value() * each.seconds())
            / (options.isPrice() ? sum(Reading::seconds) : 3600),
        options.kind(),
        layout.isCoarse(),
        layout.sample().dates().isTypical(),
        capacity());
  }

  /** The MW that a solar tool's title gives its plant, or NaN. */
  private double capacity() {
    for (List<String> row : layout.headers().title()) {
      Matcher size = SIZE.matcher(String.join(" ", row));
      if (HeaderWords.CAPACITY.in(String.join(" ", row)) && size.find()) {
        boolean unitFirst = size.group(1) != null;
        return Double.parseDouble(size.group(unitFirst ? 2 : 3))
            / (size.group(unitFirst ? 1 : 4).equalsIgnoreCase("k") ? 1000 : 1);
      }
    }
    return Double.NaN;
  }

  private String times() {
    ZoneId target = days.schedule().zone();
    String steps =
        known()
            .map(each -> each.seconds() / 60)
            .distinct()
            .map(String::valueOf)
            .limit(4)
            .collect(Collectors.joining(" or "));
    boolean converted =
        known()
            .map(each -> Instant.ofEpochSecond(each.start()))
            .anyMatch(at -> !zone.getRules().getOffset(at).equals(target.getRules().getOffset(at)));
    return "steps of "
        + steps
        + " minutes "
        + (layout.time().isCounted()
            ? "numbered through the day"
            : "stamped at " + (stamps == Stamps.END ? "their end" : "their start"))
        + ", zone "
        + TableClock.name(zone)
        + (converted ? ", converted to " + TableClock.name(target) : "");
  }

  private Stream<Reading> known() {
    return readings.stream().filter(each -> !Double.isNaN(each.value()));
  }

  private double sum(ToDoubleFunction<Reading> part) {
    return known().mapToDouble(part).sum();
  }

  private void decideOnTimes() {
    if (layout.sample().dates() instanceof DateColumns.Titled) {
      decisions.add(
          ReadingDecision.inferred(
              sheet.place(),
              Ambiguity.Topic.DATE,
              "a table's day is that of its title",
              "its rows have none"));
    }
    if (!layout.isCoarse()) {
      ReadingDecision decision = clock.decision(readings, offsets);
      clock.other(decision).ifPresentOrElse(otherReadings::add, () -> decisions.add(decision));
    }
  }

  /**
   * The values without the totals among them, and without what only fills a day's row or column.
   */
  private List<SheetValue> ownSteps(List<SheetValue> all) {
    if (layout.isCoarse()) {
      return all;
    }
    List<SheetValue> values =
        layout.isAcross() ? PaddingZeros.drop(all, layout.time().isCounted(), zone) : all;
    findings
        .account()
        .passOver(
            sheet.place(),
            "zeros in slots that their day lacks",
            "value",
            all.stream().filter(SheetValue::hasValue).count()
                - values.stream().filter(SheetValue::hasValue).count(),
            0);
    if (layout.time().isCounted()) {
      return values;
    }
    Set<SheetValue> totals = SummaryRows.totals(values, options.isPrice());
    totals.forEach(
        total ->
            findings
                .account()
                .leaveOut(
                    sheet.place(),
                    "totals among shorter steps",
                    "value",
                    total.date().toString(),
                    total.value()));
    return SummaryRows.withoutFillers(
        totals.isEmpty()
            ? values
            : values.stream().filter(value -> !totals.contains(value)).toList());
  }

  private List<Reading> place(SeriesChoice.Strand strand, Map<Label, Double> factors)
      throws InputException {
    Set<Boolean> kinds =
        strand.values().stream()
            .filter(SheetValue::hasValue)
            .map(SheetValue::label)
            .distinct()
            .map(label -> !options.isPrice() && choice.measures().get(label).unit().isEnergy())
            .collect(Collectors.toSet());
    if (kinds.size() > 1) {
      throw sheet.refuse(
          layout.subject() + " mixes power and energy; use one of the two throughout");
    }
    boolean energy = kinds.contains(true);
    List<SheetValue> own = ownSteps(strand.values());
    kept.add(own);
    List<SheetValue> values =
        own.stream()
            .map(value -> value.with(value.value() * factors.getOrDefault(value.label(), 1.0)))
            .toList();
    if (kinds.isEmpty()) {
      return List.of();
    }
    return layout.isCoarse()
        ? placeDays(values, strand.blocks(), energy)
        : placeTimes(values, energy);
  }

  private List<Reading> placeDays(List<SheetValue> values, List<String> blocks, boolean energy)
      throws InputException {
    List<DaySpans.Span> spans = DaySpans.of(values, sheet);
    count += (int) values.stream().filter(SheetValue::hasValue).count();
    if (energy
        && RunningTotals.are(
            spans.stream().mapToDouble(DaySpans.Span::value).toArray(),
            options.notation().readings(),
            layout)) {
      boolean atEnd =
          values.get(0).slot().length() > 0
              || values.stream().allMatch(value -> value.date().plusDays(1).getDayOfMonth() == 1);
      spans =
          RunningTotals.gainsByDays(
              spans,
              options.notation().stamps() == null
                  ? atEnd
                  : options.notation().stamps() == Stamps.END);
    }
    if (!energy && !options.isPrice()) {
      decisions.add(
          ReadingDecision.assumed(
                  sheet.place(), Ambiguity.Topic.UNIT, "each value is the mean power of its days")
              .unless("", "", "A peak would overstate the energy"));
    }
    return days.place(spans, blocks, energy, sheet, findings);
  }

  private List<Reading> placeTimes(List<SheetValue> values, boolean energy) throws InputException {
    List<Reading> placed;
    StampMeaning meaning = null;
    if (layout.time().isCounted()) {
      placed = CountedTimes.place(values, layout, zone);
    } else {
      StampedTimes times = new StampedTimes(values, sheet, findings);
      meaning =
          times.stamps(options.notation().stamps(), layout.stamps(), zone, days.schedule().zone());
      stamps = meaning.stamps();
      offsets = values.get(0).slot().offset() != null;
      placed = times.place(zone, stamps);
    }
    placed.sort(Comparator.comparingLong(Reading::start));
    clock.check(placed);
    if (energy
        && RunningTotals.are(
            placed.stream().mapToDouble(Reading::value).toArray(),
            options.notation().readings(),
            layout)) {
      placed =
          RunningTotals.gains(
              placed,
              stamps == Stamps.END || layout.time().isCounted(),
              gain ->
                  findings
                      .account()
                      .leaveOut(
                          sheet.place(),
                          "across a gap in the running total; the sum is in MWh",
                          "gain",
                          "",
                          gain));
    } else if (StampMeaning.ASSUMED.equals(meaning)) {
      otherReadings.add(
          new OtherReading(
              meaning.decision(sheet.place()),
              "start",
              "end",
              "If it marks the end",
              each -> each.later(-each.seconds())));
    } else if (meaning != null) {
      decisions.add(meaning.decision(sheet.place()));
    }
    count += (int) placed.stream().filter(each -> !Double.isNaN(each.value())).count();
    return energy
        ? placed.stream().map(each -> each.with(each.value() * 3600 / each.seconds())).toList()
        : placed;
  }
}
