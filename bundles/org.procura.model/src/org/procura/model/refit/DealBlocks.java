package org.procura.model.refit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Forward;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.TimeBlock;
import org.procura.model.calendar.CalendarBasis;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Overlap;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;

/** Keeps a signed forward in the hours that were signed, where the new blocks can name them. */
final class DealBlocks {
  private DealBlocks() {}

  /** Returns a note on each deal that it has moved, or that now delivers in other hours. */
  static List<String> carry(ProcurementCase root, CalendarBasis then, CalendarBasis now) {
    List<String> notes = new ArrayList<>();
    Map<Optional<DatedPeriod>, Overlap> overlaps = new HashMap<>();
    for (Source source : then.hasCalendarOf(now) ? List.<Source>of() : root.getSources()) {
      if (source instanceof Forward deal && Deals.isDeal(deal) && !deal.getBlocks().isEmpty()) {
        Map<Overlap.Move, Double> hours = new HashMap<>();
        for (Period period : DeliveryTerm.of(deal).orElseThrow().periods()) {
          Overlap overlap =
              overlaps.computeIfAbsent(
                  now.date(period.getId()), date -> new Overlap(then, now, date));
          overlap.moves().forEach(move -> hours.merge(move, overlap.hours(move), Double::sum));
        }
        carry(deal, hours).ifPresent(notes::add);
      }
    }
    return notes;
  }

  private static Optional<String> carry(Forward deal, Map<Overlap.Move, Double> hours) {
    Set<String> signed =
        deal.getBlocks().stream().map(TimeBlock::getId).collect(Collectors.toSet());
    if (areSameHours(signed, signed, hours)) {
      return Optional.empty();
    }
    Set<String> heirs =
        hours.keySet().stream()
            .filter(move -> signed.contains(move.from()))
            .map(Overlap.Move::to)
            .collect(Collectors.toSet());
    if (!areSameHours(signed, heirs, hours)) {
      double before =
          hours.keySet().stream()
              .filter(move -> signed.contains(move.from()))
              .mapToDouble(hours::get)
              .sum();
      double after =
          hours.keySet().stream()
              .filter(move -> signed.contains(move.to()))
              .mapToDouble(hours::get)
              .sum();
      return Optional.of(
          "No blocks now make up the "
              + Figures.fixed(before, 0)
              + " hours that \""
              + Labels.name(deal)
              + "\" was signed for, so it delivers in "
              + Figures.fixed(after, 0)
              + " hours. If that is wrong, go back and split the block instead.");
    }
    List<TimeBlock> blocks =
        Cases.of(deal).getHorizon().getBlocks().stream()
            .filter(block -> heirs.contains(block.getId()))
            .toList();
    // Its offer goes along, or it would count as quoted anew.
    if (deal.getSignedFrom() instanceof Forward offer
        && Set.copyOf(offer.getBlocks()).equals(Set.copyOf(deal.getBlocks()))) {
      ECollections.setEList(offer.getBlocks(), blocks);
    }
    ECollections.setEList(deal.getBlocks(), blocks);
    return Optional.of(
        "\""
            + Labels.name(deal)
            + "\" now delivers in "
            + blocks.stream().map(Labels::name).collect(Collectors.joining(" + "))
            + ", which are the hours that were signed.");
  }

  private static boolean areSameHours(
      Set<String> before, Set<String> after, Map<Overlap.Move, Double> hours) {
    return hours.keySet().stream()
        .allMatch(move -> before.contains(move.from()) == after.contains(move.to()));
  }
}
