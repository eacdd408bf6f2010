package org.procura.history;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.procura.base.InputException;
import org.procura.history.clock.Reading;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.series.OtherReading;
import org.procura.history.series.TableSeries;
import org.procura.model.calendar.Observation;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Schedule;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;

/** Works out what each assumption about the times would change, and doubts those that matter. */
record DoubtWeighing(Kind kind, Schedule schedule, PeriodLength length, ReadingNotes notes) {
  /** Below this share of a value, another reading only moves an hour across the end of a month. */
  private static final double MATERIAL = 0.005;

  /** Tables that share an assumption are weighed together, and doubted once. */
  void weigh(List<TableSeries> series) throws InputException {
    Map<Ambiguity.Topic, Map<TableSeries, OtherReading>> topics =
        new EnumMap<>(Ambiguity.Topic.class);
    series.forEach(
        table ->
            table
                .otherReadings()
                .forEach(
                    other ->
                        topics
                            .computeIfAbsent(other.assumed().topic(), key -> new LinkedHashMap<>())
                            .put(table, other)));
    for (Map<TableSeries, OtherReading> tables : topics.values()) {
      OtherReading first = tables.values().iterator().next();
      // The file of March shows the clock of the same download's other months.
      boolean shown =
          notes.decisions().stream()
              .anyMatch(
                  each ->
                      each.basis() == ReadingDecision.Basis.INFERRED
                          && each.taken().equals(first.assumed().taken()));
      Optional<String> effect =
          shown ? Optional.empty() : effect(cells(tables, false), cells(tables, true));
      effect.ifPresent(
          words ->
              notes.decide(
                  first
                      .assumed()
                      .unless(first.kept(), first.other(), first.lead() + ", " + words)));
      tables.values().stream()
          .map(OtherReading::assumed)
          .filter(each -> effect.isEmpty() || !each.equals(first.assumed()))
          .forEach(
              each ->
                  notes.decide(
                      shown
                          ? ReadingDecision.inferred(
                              each.place(), each.topic(), each.taken(), "another table shows it")
                          : each));
    }
  }

  private Map<String, Observation> cells(Map<TableSeries, OtherReading> tables, boolean moved)
      throws InputException {
    CellSums sums = new CellSums(schedule, length);
    for (Map.Entry<TableSeries, OtherReading> table : tables.entrySet()) {
      for (Reading reading : table.getKey().readings()) {
        if (!Double.isNaN(reading.value()) && !reading.phantom()) {
          sums.add(moved ? table.getValue().move().apply(reading) : reading);
        }
      }
    }
    Map<String, Observation> cells = new LinkedHashMap<>();
    sums.cells(kind, new ReadingNotes())
        .forEach(cell -> cells.put(cell.period().name() + " " + cell.block(), cell));
    return cells;
  }

  /** Names the value that moves most. A stray hour in a period of its own does not count. */
  private Optional<String> effect(Map<String, Observation> taken, Map<String, Observation> other) {
    double most = taken.values().stream().mapToDouble(Observation::hours).max().orElse(0);
    double size =
        taken.values().stream().mapToDouble(cell -> Math.abs(cell.value())).max().orElse(0);
    ToDoubleFunction<String> move =
        name -> Math.abs(other.get(name).value() - taken.get(name).value());
    return taken.keySet().stream()
        .filter(name -> other.containsKey(name) && taken.get(name).hours() * 10 >= most)
        .max(Comparator.comparingDouble(move))
        .filter(name -> move.applyAsDouble(name) > MATERIAL * size)
        .map(
            name ->
                name
                    + " would be "
                    + ReadingNotes.figure(other.get(name).value())
                    + (kind == Kind.PRICE ? " per MWh" : " MWh")
                    + ", not "
                    + ReadingNotes.figure(taken.get(name).value()));
  }
}
