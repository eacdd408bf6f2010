package org.procura.history.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.options.HistoryOptions;
import org.procura.model.notation.Measure;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.Row;

/** Chooses the columns that hold the values, and asks where more than one choice is likely. */
final class ValueFinder {
  private static final int MOST_REGISTERS = 6;

  private final SheetSample sample;
  private final Headers headers;
  private final TimeColumns time;
  private final HistoryOptions options;
  private final List<String> blocks;
  private final TableLayout open;

  ValueFinder(TableFinder.Found table, HistoryOptions options, List<String> blocks) {
    sample = table.sample();
    headers = sample.headers();
    time = table.time();
    this.options = options;
    this.blocks = blocks;
    open = new TableLayout(sample, time, List.of(), Map.of());
  }

  TableLayout find() throws InputException {
    if (time instanceof TimeColumns.Across across) {
      return across(across);
    }
    Set<Integer> wanted = new LinkedHashSet<>();
    for (String name : options.selection().columns()) {
      wanted.addAll(named(name));
    }
    if (options.isPrice()
        && wanted.size() > 1
        && wanted.stream().anyMatch(c -> bands(c).isEmpty())) {
      throw ask("prices cannot be added up, so they must be in one column", List.copyOf(wanted));
    } else if (!wanted.isEmpty()) {
      return new TableLayout(sample, time, List.copyOf(wanted), Map.of());
    }
    List<Integer> columns = open.free().filter(sample::hasNumbers).boxed().toList();
    if (columns.isEmpty()) {
      columns = open.free().filter(c -> measure(c) != null).boxed().toList();
    }
    if (columns.isEmpty()) {
      throw sample
          .sheet()
          .refuse(
              "dates were found under "
                  + Row.quote(
                      sample.dates().lead() < 0 ? "the title" : headers.name(sample.dates().lead()))
                  + ", but no column of numbers stands beside them");
    }
    List<Integer> meant = ofWantedFlow(columns, headers::name);
    List<Integer> likely = withoutTotals(likely(meant));
    List<Integer> chosen = likely.size() == 1 ? likely : together(likely);
    if (chosen.isEmpty()) {
      throw ask("several columns could hold the values", open.free().boxed().toList());
    }
    return new TableLayout(
        sample,
        time,
        chosen,
        columns.stream()
            .filter(c -> !meant.contains(c))
            .collect(
                Collectors.groupingBy(headers::name, LinkedHashMap::new, Collectors.toList())));
  }

  private <T> List<T> ofWantedFlow(List<T> all, Function<T, String> name) {
    List<MeterChannel> flows = all.stream().map(name).map(MeterChannel::of).toList();
    return narrow(all, each -> !MeterChannel.of(name.apply(each)).givesWay(options.kind(), flows));
  }

  private List<Integer> likely(List<Integer> columns) {
    List<Integer> likely =
        narrow(columns, c -> measure(c) != null && measure(c).isPrice() == options.isPrice());
    if (options.isPrice()) {
      likely =
          narrow(
              likely,
              c ->
                  headers.says(c, HeaderWords.PRICE) && !open.isCoarse()
                      || !BlockNames.in(headers.name(c), blocks).isEmpty() && open.isCoarse());
      likely = narrow(likely, c -> headers.says(c, HeaderWords.PRICE));
    } else {
      likely =
          narrow(
              likely,
              c ->
                  !headers.says(c, HeaderWords.COST)
                      && !headers.says(c, HeaderWords.PRICE)
                      && WrittenCurrency.in(headers.name(c)) == null);
      likely =
          narrow(
              likely, c -> !open.isCoarse() || measure(c) != null && measure(c).unit().isEnergy());
      if (likely.stream().anyMatch(c -> headers.says(c, HeaderWords.ALTERNATING))) {
        likely = narrow(likely, c -> !headers.says(c, HeaderWords.DIRECT));
      }
    }
    return narrow(likely, c -> !open.isName(c));
  }

  /** The columns of usage, where each has its running total beside it; otherwise all. */
  private List<Integer> withoutTotals(List<Integer> columns) {
    return options.isPrice() || columns.size() > MOST_REGISTERS * 2
        ? columns
        : narrow(
            columns,
            c ->
                columns.stream()
                    .noneMatch(usage -> usage != c && MeterIndex.counts(sample, c, usage)));
  }

  /**
   * Columns such as usage1 and usage2 are one meter's registers if each has a reading of its own.
   */
  private boolean areRegisters(List<Integer> columns) {
    return columns.stream().map(c -> key(c).replaceAll("\\d", "")).distinct().count() == 1
        && columns.size() <= MOST_REGISTERS
        && columns.stream()
            .allMatch(
                usage ->
                    open.free().anyMatch(c -> c != usage && MeterIndex.counts(sample, c, usage)));
  }

  /** The columns to read together: bands, registers or equal copies. None if they are rivals. */
  private List<Integer> together(List<Integer> columns) {
    List<Integer> bands = new ArrayList<>();
    Set<String> covered = new HashSet<>();
    for (int column :
        columns.stream().sorted(Comparator.comparing(c -> bands(c).size())).toList()) {
      if (bands(column).size() == 1 && covered.containsAll(bands(column))) {
        return List.of();
      } else if (!bands(column).isEmpty() && Collections.disjoint(covered, bands(column))) {
        bands.add(column);
        covered.addAll(bands(column));
      }
    }
    if (!bands.isEmpty()) {
      return bands;
    }
    List<Integer> parts =
        columns.stream().filter(c -> !headers.says(c, HeaderWords.TOTAL)).toList();
    if (!options.isPrice()
        && parts.size() > 1
        && (MeterRegisters.are(parts.stream().map(headers::name).toList())
            || areRegisters(parts))) {
      return parts;
    }
    boolean copies =
        sample.isWhole()
            && columns.stream().allMatch(c -> headers.names().get(c).isEmpty())
            && sample.rows().stream()
                .allMatch(row -> columns.stream().map(row::text).distinct().count() == 1);
    return copies && options.isPrice() ? columns.subList(0, 1) : List.of();
  }

  private List<String> bands(int column) {
    return open.isCoarse() ? BlockNames.in(headers.name(column), blocks) : List.of();
  }

  private List<Integer> named(String wanted) throws Ambiguity {
    String key = Headers.key(wanted);
    List<Integer> all = open.free().boxed().toList();
    List<Integer> found = all.stream().filter(column -> key(column).contains(key)).toList();
    int numbered = headers.numbered(found.isEmpty() && key.matches("\\d+") ? "#" + key : key);
    if (numbered >= 0 && found.stream().noneMatch(column -> key(column).equals(key))) {
      if (!all.contains(numbered)) {
        throw ask(
            "column " + (numbered + 1) + " holds the date or the time. The values may be in", all);
      }
      return List.of(numbered);
    }
    found = narrow(found, column -> key(column).equals(key));
    found =
        narrow(
            narrow(found, column -> key(column).replaceAll(" ?[(\\[].*", "").equals(key)),
            sample::hasNumbers);
    if (found.isEmpty()) {
      throw ask("no column has " + Row.quote(wanted) + " in its header. There are", all);
    }
    List<Integer> chosen = found.size() == 1 ? found : together(found);
    if (chosen.isEmpty()) {
      throw ask("several columns have " + Row.quote(wanted) + " in their header", found);
    }
    return chosen;
  }

  private TableLayout across(TimeColumns.Across first) throws InputException {
    List<TimeColumns.Across> all =
        Stream.concat(Stream.of(first), first.others().stream()).toList();
    List<TimeColumns.Across> runs =
        narrow(all, run -> run.columns().stream().anyMatch(sample::hasNumbers));
    List<String> wanted = options.selection().columns();
    if (wanted.size() > 1) {
      throw sample.sheet().refuse("a day runs across each row here, so columns cannot be added up");
    }
    List<TimeColumns.Across> meant =
        ofWantedFlow(
            narrow(
                narrow(runs, run -> wanted.stream().anyMatch(run.name()::equalsIgnoreCase)),
                run ->
                    Measure.in(run.name()) != null
                        && Measure.in(run.name()).isPrice() == options.isPrice()),
            TimeColumns.Across::name);
    if (meant.size() > 1) {
      List<String> names = runs.stream().map(TimeColumns.Across::name).toList();
      throw new Ambiguity(
          Ambiguity.Topic.COLUMN,
          sample.sheet().place()
              + ": each row has several runs of a day's values: "
              + Row.list(names),
          names);
    }
    List<Integer> slots = meant.get(0).columns();
    // A column of numbers amid those of a day is a slot too, and must not be passed over.
    for (int column = slots.get(0); column < slots.get(slots.size() - 1); column++) {
      int at = column;
      if (all.stream().noneMatch(run -> run.slots().containsKey(at)) && sample.hasNumbers(column)) {
        throw sample
            .sheet()
            .refuse(
                "the header "
                    + Row.quote(headers.name(column))
                    + " stands among the times of a day, but is none");
      }
    }
    return new TableLayout(
        sample,
        meant.get(0),
        List.of(),
        runs.stream()
            .filter(run -> run != meant.get(0))
            .collect(
                Collectors.toMap(
                    TimeColumns.Across::name,
                    TimeColumns.Across::columns,
                    (a, b) -> a,
                    LinkedHashMap::new)));
  }

  private Measure measure(int column) {
    return Measure.in(headers.name(column));
  }

  private String key(int column) {
    return Headers.key(headers.name(column));
  }

  private Ambiguity ask(String question, List<Integer> columns) {
    List<String> offered = open.choices(columns);
    List<String> names =
        offered.isEmpty()
            ? columns.stream().map(c -> Row.choice(c, headers.names().get(c))).toList()
            : offered;
    return new Ambiguity(
        Ambiguity.Topic.COLUMN,
        sample.sheet().place() + ": " + question + ": " + Row.list(names),
        names);
  }

  /** Those that pass a test, or all of them if none does. */
  private static <T> List<T> narrow(List<T> all, Predicate<T> test) {
    List<T> passing = all.stream().filter(test).toList();
    return passing.isEmpty() ? all : passing;
  }
}
