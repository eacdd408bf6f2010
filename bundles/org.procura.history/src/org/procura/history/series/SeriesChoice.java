package org.procura.history.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.layout.BlockNames;
import org.procura.history.layout.HeaderWords;
import org.procura.history.layout.MeterChannel;
import org.procura.history.layout.MeterRegisters;
import org.procura.history.layout.TableLayout;
import org.procura.history.options.HistoryOptions;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.stamp.SheetValue;
import org.procura.history.stamp.SheetValue.Label;
import org.procura.model.calendar.Schedule;
import org.procura.model.notation.Measure;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;

/**
 * Picks what is meant from a table that holds several series. For a load that is consumption, over
 * all its registers; where the words do not tell, the user is asked.
 */
public final class SeriesChoice {
  /** Up to this many times with two values are stray rows, not a second series. */
  private static final int STRAY = 12;

  /** More rows a day than this, told apart only by numbers, are the hours of the day. */
  private static final int FEWEST_HOURS = 23;

  /**
   * Values that are placed in time on their own.
   *
   * @param blocks those that daily or longer values are for; empty for all
   */
  record Strand(List<SheetValue> values, List<String> blocks) {}

  private final TableValues table;
  private final TableLayout layout;
  private final HistoryOptions options;
  private final Schedule schedule;
  private final ReadingNotes findings;
  private final ValueUnits units;
  private final Map<Label, Measure> measures = new LinkedHashMap<>();
  private final List<Strand> strands = new ArrayList<>();
  private List<SheetValue> values;
  private Set<Label> present;
  private boolean registers;

  public SeriesChoice(
      TableValues table, HistoryOptions options, Schedule schedule, ReadingNotes findings) {
    this.table = table;
    this.options = options;
    this.schedule = schedule;
    this.findings = findings;
    layout = table.layout();
    units = new ValueUnits(layout, options);
    values = table.values();
  }

  public TableValues table() {
    return table;
  }

  /** Whether the table holds only volumes where prices are wanted, or the reverse. */
  public boolean isOtherKind() {
    return labels().stream().allMatch(units::isOtherKind);
  }

  /** What the table counts: by the words on its values, or else by its title or its sheet. */
  public MeterChannel flow() {
    return Stream.of(
            MeterChannel.of(
                labels().stream()
                    .flatMap(label -> label.fields().stream())
                    .distinct()
                    .limit(STRAY)
                    .toList()),
            MeterChannel.of(table.name()),
            MeterChannel.of(layout.sheet().name()))
        .filter(flow -> flow != MeterChannel.UNKNOWN)
        .findFirst()
        .orElse(MeterChannel.UNKNOWN);
  }

  /** Makes the choice, and finds the unit of all that is kept. */
  public void choose() throws InputException {
    leaveOutOthers();
    Map<List<String>, List<SheetValue>> byBlocks = new LinkedHashMap<>();
    Map<Label, List<String>> blocks = new HashMap<>();
    for (SheetValue value : values) {
      List<String> own =
          !layout.isCoarse()
              ? List.of()
              : blocks.computeIfAbsent(
                  value.label(),
                  label -> BlockNames.in(String.join(" | ", label.fields()), schedule.blocks()));
      byBlocks.computeIfAbsent(own, key -> new ArrayList<>()).add(value);
    }
    for (Map.Entry<List<String>, List<SheetValue>> band : byBlocks.entrySet()) {
      separate(band.getValue(), band.getKey());
    }
    double size =
        values.stream()
            .filter(SheetValue::hasValue)
            .mapToDouble(value -> Math.abs(value.value()))
            .average()
            .orElse(0);
    Set<Label> labels = labels();
    // A unit that is typed after some of the numbers holds for the rest, unless a header gives one.
    String typed =
        labels.stream().map(Label::unit).filter(unit -> !unit.isEmpty()).findFirst().orElse("");
    for (Label label : labels) {

      measures.put(
          label,
          units.of(
              label.unit().isEmpty() && !units.isWritten(label)
                  ? new Label(label.fields(), typed)
                  : label,
              size,
              findings));
    }
  }

  /** Adds the currencies of the chosen values, each with its place. */
  public void addCurrencies(Map<WrittenCurrency, String> found) {
    measures.values().stream()
        .map(Measure::money)
        .filter(Objects::nonNull)
        .forEach(money -> found.putIfAbsent(money, layout.sheet().place()));
  }

  List<Strand> strands() {
    return strands;
  }

  /** The blocks that daily or longer values name. */
  Set<List<String>> blocks() {
    return strands.stream().map(Strand::blocks).collect(Collectors.toSet());
  }

  /** Whether the strands are registers, which add up. */
  boolean hasRegisters() {
    return registers;
  }

  /** Whether the file or the user gives the unit of all that is kept. */
  boolean isUnitStated() {
    return measures.keySet().stream().anyMatch(units::isStated);
  }

  /** The unit of each label that has a value. */
  Map<Label, Measure> measures() {
    return measures;
  }

  private Set<Label> labels() {
    if (present == null) {
      present =
          values.stream()
              .filter(SheetValue::hasValue)
              .map(SheetValue::label)
              .collect(Collectors.toCollection(LinkedHashSet::new));
    }
    return present;
  }

  /**
   * Leaves out feed-in and reactive energy beside consumption, volumes beside prices, and totals.
   */
  private void leaveOutOthers() {
    Set<Label> labels = labels();
    int[] varying =
        IntStream.range(0, table.labels().size())
            .filter(
                field ->
                    labels.stream().map(label -> label.fields().get(field)).distinct().count() > 1)
            .toArray();
    Map<Label, List<String>> names = new LinkedHashMap<>();
    values.stream()
        .map(SheetValue::label)
        .distinct()
        .forEach(
            label ->
                names.put(label, IntStream.of(varying).mapToObj(label.fields()::get).toList()));
    Map<List<String>, MeterChannel> flows = MeterChannel.beside(names.values());
    Set<MeterChannel> beside = Set.copyOf(flows.values());
    Set<Label> totals =
        labels.stream()
            .filter(label -> names.get(label).stream().anyMatch(HeaderWords.TOTAL::is))
            .collect(Collectors.toSet());
    boolean fewTotals =
        !totals.isEmpty()
            && options.selection().rows() == null
            && values.stream().filter(value -> totals.contains(value.label())).count() * 2
                < values.size();
    boolean priced =
        options.isPrice()
            && labels.stream().anyMatch(label -> says(names.get(label), HeaderWords.PRICE));
    Map<Label, String> others = new HashMap<>();
    names.forEach(
        (label, name) -> {
          if (flows.get(name).givesWay(options.kind(), beside)
              || units.isOtherKind(label)
              || priced && says(name, HeaderWords.VOLUME) && !says(name, HeaderWords.PRICE)) {
            others.put(label, UnreadValues.reason(flows.get(name), options.isPrice()));
          } else if (fewTotals && totals.contains(label)) {
            others.put(label, "totals");
          }
        });
    if (!others.isEmpty() && !others.keySet().containsAll(labels)) {
      Map<Label, String> examples = new HashMap<>();
      String place = layout.sheet().place();
      values.stream()
          .filter(value -> value.hasValue() && others.containsKey(value.label()))
          .forEach(
              value ->
                  findings
                      .account()
                      .leaveOut(
                          place,
                          others.get(value.label()),
                          "value",
                          examples.computeIfAbsent(
                              value.label(),
                              label -> Row.quote(String.join(" ", names.get(label)).strip())),
                          value.value()));
      values = values.stream().filter(value -> !others.containsKey(value.label())).toList();
      present = null;
    }
  }

  /** Warns of a lone series that is read although its name says that it counts something else. */
  void checkFlow() {
    MeterChannel flow = MeterChannel.of(labels().iterator().next().fields());
    if (labels().size() == 1
        && flow != MeterChannel.GENERATION
        && flow.givesWay(options.kind(), List.of())) {
      findings.note(
          layout.sheet().place()
              + ": "
              + Row.list(
                  labels().iterator().next().fields().stream()
                      .filter(field -> MeterChannel.of(field) == flow)
                      .toList())
              + " does not sound like "
              + (options.kind() == Kind.LOAD ? "consumption" : "a plant's output")
              + ", but was read as such");
    }
  }

  private static boolean says(List<String> fields, HeaderWords words) {
    return fields.stream().anyMatch(words::in);
  }

  /** Splits values by the field that tells apart those of one time, until no time has two. */
  private void separate(List<SheetValue> part, List<String> blocks) throws InputException {
    if (labels().size() == 1 && !layout.isCoarse()) {
      strands.add(new Strand(part, blocks));
      return;
    }
    ClashingValues clashes = new ClashingValues(part, layout.isCoarse() ? null : schedule.zone());
    // Columns that are read together are apart however few times they share.
    boolean columns =
        !options.isPrice()
            && layout.values().size() > 1
            && part.stream()
                    .filter(SheetValue::hasValue)
                    .map(value -> value.label().fields().get(0))
                    .distinct()
                    .count()
                > 1;
    int field = columns ? 0 : clashes.field(layout.isCoarse() ? 0 : STRAY);
    Map<String, List<SheetValue>> groups = new LinkedHashMap<>();
    part.stream()
        .filter(value -> field >= 0)
        .forEach(
            value ->
                groups
                    .computeIfAbsent(value.label().fields().get(field), key -> new ArrayList<>())
                    .add(value));
    groups.values().removeIf(group -> group.stream().noneMatch(SheetValue::hasValue));
    boolean numbered =
        groups.size() >= FEWEST_HOURS
            && !HeaderWords.METER.in(table.labels().get(field))
            && groups.keySet().stream().allMatch(name -> name.matches(".*\\d.*"));
    if (layout.isCoarse() && (numbered || field < 0 && clashes.mostAtOnce() >= FEWEST_HOURS / 2)) {
      throw new Ambiguity(
          Ambiguity.Topic.LAYOUT,
          layout.sheet().place()
              + ": each date has many rows, but no column was recognised as the time of day"
              + (numbered ? ", not even " + Row.quote(table.labels().get(field)) : "")
              + "; write it like 08:15, or as the number of the hour under the header Hour");
    }
    boolean parts =
        field >= 0
            && !options.isPrice()
            && !HeaderWords.METER.in(table.labels().get(field).replaceAll("(?i)register|type", ""))
            && (columns || MeterRegisters.are(groups.keySet()));
    if (field < 0 || !parts && !options.adds() && !clashes.differ()) {
      strands.add(new Strand(part, blocks));
      return;
    }
    List<String> names = List.copyOf(groups.keySet());
    if (!parts && !options.adds()) {
      boolean meters =
          !options.isPrice()
              && names.stream().noneMatch(HeaderWords.TOTAL::in)
              && HeaderWords.METER.in(table.labels().get(field));
      throw new Ambiguity(
          meters ? Ambiguity.Topic.METERS : Ambiguity.Topic.ROWS,
          layout.sheet().place()
              + ": there are several series for the same times, told apart by "
              + (field == 0 ? "their headers" : Row.quote(table.labels().get(field)))
              + ": "
              + Row.list(names),
          names);
    }
    if (parts) {
      registers = true;
      findings.note(layout.sheet().place() + ": added up the registers " + Row.list(names));
    } else {
      findings.note(
          layout.sheet().place()
              + ": added up "
              + Row.list(names)
              + " of the column "
              + Row.quote(table.labels().get(field))
              + ". If one of them is feed-in or a total, the sum is too high");
    }
    for (List<SheetValue> group : groups.values()) {
      separate(group, blocks);
    }
  }
}
