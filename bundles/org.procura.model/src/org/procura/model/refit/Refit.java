package org.procura.model.refit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.model.Cases;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Forward;
import org.procura.model.Generator;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.PriceCell;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.ShapeSet;
import org.procura.model.TimeBlock;
import org.procura.model.TimedData;
import org.procura.model.calendar.CalendarBasis;
import org.procura.model.calendar.MadeFor;
import org.procura.model.calendar.Overlap;
import org.procura.model.source.Deals;
import org.procura.model.source.SignedQuotes;
import org.procura.model.table.CellKey;
import org.procura.model.table.Quantity;
import org.procura.model.table.ShapeTable;

/**
 * Carries the numbers of a case over to its calendar and dates as they are now. It needs no
 * history: the shapes tell how demand and prices lie within a block. Offers keep their prices and
 * sizes.
 */
public final class Refit {
  private static final int MOST_NAMED = 5;

  private Refit() {}

  /**
   * Carries every part that does not fit, and returns what the user should know of it.
   *
   * @throws Refusal if numbers would be lost, before any is changed
   */
  public static List<String> all(ProcurementCase root) {
    Map<TimedData, PartRefit> refits = new LinkedHashMap<>();
    MadeFor.misfits(root).keySet().forEach(part -> refits.put(part, plan(part)));
    if (refits.isEmpty()) {
      return List.of();
    }
    List<String> notes = notes(root, refits);
    CalendarBasis then =
        MadeFor.of(root.getHorizon())
            .or(() -> MadeFor.of(refits.keySet().iterator().next()))
            .orElseThrow();
    SignedQuotes.complete(root);
    Deals.fixTerms(
        root,
        root.getHorizon().getPeriods().stream()
            .filter(period -> then.periods().containsKey(period.getId()))
            .toList());
    notes.addAll(
        0, DealBlocks.carry(root, then, CalendarBasis.of(root.getHorizon()).orElseThrow()));
    // The others read the shapes as they were.
    refits.keySet().stream()
        .sorted(Comparator.comparing(ShapeSet.class::isInstance))
        .forEach(part -> refits.get(part).run());
    MadeFor.accept(root);
    return notes;
  }

  /** The same as part of another edit. What cannot be carried stays a problem of the case. */
  public static void ifPossible(ProcurementCase root) {
    try {
      all(root);
    } catch (Refusal left) {
      return;
    }
  }

  /** Tells the generators of a case that fits that its first period may be another. */
  public static void moveStart(ProcurementCase root) {
    CalendarBasis.of(root.getHorizon())
        .ifPresent(
            now ->
                MadeFor.parts(root).stream()
                    .filter(Generator.class::isInstance)
                    .forEach(
                        part ->
                            MadeFor.of(part)
                                .ifPresent(then -> new PartRefit(part, then, now).run())));
    MadeFor.accept(root);
  }

  /**
   * Gets a part ready to take numbers that are made for the horizon as it is, by carrying over
   * those that it will keep.
   */
  public static void prepare(TimedData part) {
    ProcurementCase root = Cases.of(part);
    if (MadeFor.misfits(root).containsKey(part)) {
      MadeFor.of(part)
          .ifPresent(
              then ->
                  new PartRefit(part, then, CalendarBasis.of(root.getHorizon()).orElseThrow())
                      .run());
    }
    MadeFor.now(part);
  }

  private static PartRefit plan(TimedData part) {
    Horizon horizon = Cases.of(part).getHorizon();
    CalendarBasis then =
        MadeFor.of(part).orElseThrow(() -> lost(part, "it is not known what they were made for"));
    PartRefit refit = new PartRefit(part, then, CalendarBasis.of(horizon).orElseThrow());
    Set<String> blocks =
        horizon.getBlocks().stream().map(TimeBlock::getId).collect(Collectors.toSet());
    for (PeriodChange change : refit.changes()) {
      for (Overlap.Move move : change.overlap().moves()) {
        if (move.to().equals(CalendarBasis.NO_BLOCK)
            && !move.from().equals(CalendarBasis.NO_BLOCK)) {
          throw new Refusal(
              "The calendar gives no block to some hours of "
                  + Labels.name(change.period())
                  + ", so their demand would be lost. Give every hour a block first");
        } else if (!move.from().equals(CalendarBasis.NO_BLOCK) && !blocks.contains(move.from())) {
          throw lost(part, "the numbers of the block " + move.from() + " are gone");
        }
      }
    }
    if (part instanceof ScenarioSet set) {
      requirePlaced(set, refit.changes());
    }
    return refit;
  }

  /** Demand that was typed for a block before the block had hours has none to move with. */
  private static void requirePlaced(ScenarioSet set, List<PeriodChange> changes) {
    for (PeriodChange change : changes) {
      for (TimeBlock block : Cases.of(set).getHorizon().getBlocks()) {
        if (change.overlap().hoursBefore(block.getId()) == 0
            && Math.abs(
                    Cases.table(set)
                        .mean(Quantity.DEMAND, new CellKey(change.source(), block.getId())))
                > 0) {
          throw lost(
              set,
              "the block "
                  + Labels.name(block)
                  + " has demand in "
                  + Labels.name(change.period())
                  + ", but had no hours");
        }
      }
    }
  }

  private static Refusal lost(TimedData part, String reason) {
    return new Refusal(
        "Nothing was changed, because "
            + MadeFor.words(List.of(part))
            + " cannot be carried over: "
            + reason
            + ". Fit to history again, or keep the numbers if they are right as they are");
  }

  private static List<String> notes(ProcurementCase root, Map<TimedData, PartRefit> refits) {
    List<String> notes = new ArrayList<>();
    List<PeriodChange> changes =
        refits.values().stream().flatMap(refit -> refit.changes().stream()).toList();
    List<String> strange =
        changes.stream()
            .filter(PeriodChange::isOutOfSeason)
            .map(change -> Labels.name(change.period()))
            .distinct()
            .toList();
    if (!strange.isEmpty()) {
      notes.add(
          "The case had no numbers for the time of year of "
              + some(strange)
              + ", so those of another stand in, and realised years have none. Fit to history to replace them.");
    }
    if (root.getMarket().getGenerator() != null
        && root.getMarket().getGenerator().getCells().stream().anyMatch(PriceCell::isSetForward)
        && refits.containsKey(root.getMarket().getGenerator())) {
      notes.add("The forward prices were quoted for the old cells. Pin them to quotes again.");
    }
    Set<String> moved =
        changes.stream()
            .flatMap(change -> change.overlap().moves().stream())
            .filter(move -> !move.from().equals(move.to()))
            .flatMap(move -> Stream.of(move.from(), move.to()))
            .collect(Collectors.toSet());
    if (!moved.isEmpty()
        && !Cases.table(root.getShapes())
            .columns()
            .containsAll(List.of(ShapeTable.HOUR, ShapeTable.PRICE, ShapeTable.DEMAND))) {
      notes.add(
          "Without shapes of both by the hour, demand or prices were taken to be even within each old block. A fit to history is more exact.");
    }
    List<String> byBlock =
        root.getSources().stream()
            .filter(
                source ->
                    Stream.concat(
                            source.eCrossReferences().stream(),
                            ClassNotes.cellValues(source).stream().map(CellValue::getBlock))
                        .anyMatch(
                            target ->
                                target instanceof TimeBlock block && moved.contains(block.getId())))
            .filter(source -> !(source instanceof Forward && Deals.isDeal(source)))
            .map(Labels::name)
            .toList();
    if (!byBlock.isEmpty()) {
      notes.add(
          "The terms of "
              + some(byBlock)
              + " go by blocks that now have other hours. Check that they still hold.");
    }
    return notes;
  }

  private static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}
