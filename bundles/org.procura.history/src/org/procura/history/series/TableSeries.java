package org.procura.history.series;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.clock.CountedTimes;
import org.procura.history.clock.DaySpans;
import org.procura.history.clock.PaddingZeros;
import org.procura.history.clock.Reading;
import org.procura.history.clock.StampedTimes;
import org.procura.history.clock.WholeDays;
import org.procura.history.clock.ZoneCheck;
import org.procura.history.layout.DateColumns;
import org.procura.history.layout.HeaderWords;
import org.procura.history.layout.TableLayout;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Stamps;
import org.procura.history.options.ReadingNotes;
import org.procura.history.stamp.SheetValue;
import org.procura.history.stamp.SheetValue.Label;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.CurrencyExchange;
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
  private final ZoneId zone;
  private final String currency;
  private Stamps stamps = Stamps.START;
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
    zone = zone();
    Map<Label, Double> factors = new HashMap<>();
    choice
        .measures()
        .forEach(
            (label, measure) ->
                factors.put(
                    label,
                    measure.factor()
                        * (options.isPrice() ? conversion.factor(measure.money()) : 1)));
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
            + " in "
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
        + name(zone)
        + (converted ? ", converted to " + name(target) : "");
  }

  private Stream<Reading> known() {
    return readings.stream().filter(each -> !Double.isNaN(each.value()));
  }

  private double sum(ToDoubleFunction<Reading> part) {
    return known().mapToDouble(part).sum();
  }

  private static String name(ZoneId zone) {
    return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
  }

  /** A typical year has no clock changes, so it is in standard time throughout. */
  private ZoneId zone() {
    ZoneId stated = options.notation().zone();
    ZoneId own =
        layout.zone() != null ? layout.zone() : stated != null ? stated : days.schedule().zone();
    if (!layout.sample().dates().isTypical()) {
      return own;
    }
    findings.note(
        sheet.place()
            + ": the dates have no year, so they were read as a typical year and called "
            + DateColumns.TYPICAL_YEAR
            + (layout.isCoarse() ? "" : ", in standard time"));
    return own.getRules()
        .getStandardOffset(
            LocalDate.of(DateColumns.TYPICAL_YEAR, 1, 1).atStartOfDay(own).toInstant());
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
    List<SheetValue> values =
        strand.values().stream()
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
      findings.note(
          sheet.place()
              + ": each value was read as the mean power of its days. A peak would overstate the energy");
    }
    return days.place(spans, blocks, energy, sheet, findings);
  }

  private List<Reading> placeTimes(List<SheetValue> written, boolean energy) throws InputException {
    List<SheetValue> values =
        layout.isAcross() ? PaddingZeros.drop(written, layout.time().isCounted(), zone) : written;
    List<Reading> placed;
    if (layout.time().isCounted()) {
      placed = CountedTimes.place(values, layout, zone);
    } else {
      StampedTimes times = new StampedTimes(values, sheet, findings);
      stamps = times.stamps(options.notation().stamps(), layout.stamps());
      placed = times.place(zone, stamps);
    }
    placed.sort(Comparator.comparingLong(Reading::start));
    checkZone(placed);
    if (energy
        && RunningTotals.are(
            placed.stream().mapToDouble(Reading::value).toArray(),
            options.notation().readings(),
            layout)) {
      placed = RunningTotals.gains(placed, stamps == Stamps.END || layout.time().isCounted());
    }
    count += (int) placed.stream().filter(each -> !Double.isNaN(each.value())).count();
    return energy
        ? placed.stream().map(each -> each.with(each.value() * 3600 / each.seconds())).toList()
        : placed;
  }

  private void checkZone(List<Reading> placed) throws Ambiguity {
    Optional<LocalDate> foreign = ZoneCheck.foreignChange(placed, zone);
    if (foreign.isPresent()) {
      String message =
          sheet.place()
              + ": the file's clock changes on "
              + foreign.get()
              + ", but that of the zone "
              + zone
              + " does not";
      if (options.notation().zone() == null) {
        throw new Ambiguity(Ambiguity.Topic.ZONE, message);
      }
      findings.add(ReadingNotes.Kind.CLOCK, message);
    }
    List<String> days =
        placed.stream()
            .filter(Reading::phantom)
            .map(each -> ReadingNotes.time(each.start(), zone).substring(0, 10))
            .distinct()
            .toList();
    if (!days.isEmpty()) {
      findings.add(
          ReadingNotes.Kind.CLOCK,
          sheet.place()
              + ": values stand in the hour that the clocks of "
              + zone
              + " skip on "
              + String.join(", ", days)
              + (!options.isPrice()
                  ? "; their energy counts in the hour before"
                  : "; they are left out")
              + ". If the file's clock never changes, state its zone, such as UTC+1");
    }
  }
}
