package org.procura.planning.rows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.procura.base.Values;
import org.procura.planning.search.Scale;
import org.procura.problem.Corridor;
import org.procura.problem.Problem;
import org.procura.problem.source.Signing;
import org.procura.problem.source.SourceTerms;
import org.procura.solver.program.Sum;

/**
 * A rule across offers: a sum of decisions that must not be negative.
 *
 * @param words the rule as a buyer would say it
 * @param unit what the sum is divided by for the solver
 * @param size how large its terms are, which sets its tolerance
 */
public record LimitRow(String name, Supplier<String> words, Sum slack, double unit, double size) {
  /** The rules of a problem: the limit on offers, groups, shares, sales and hedge limits. */
  public static List<LimitRow> of(
      Problem problem, Decisions decisions, Expectations outlook, Scale scale) {
    List<LimitRow> rules = new ArrayList<>();
    int limit = problem.mostSigned();
    Sum room = new Sum().plus(limit);

    Map<String, Sum> groups = new TreeMap<>();
    int offers = 0;
    for (int index = 0; index < problem.sources().size(); index++) {
      SourceTerms source = problem.sources().get(index);
      if (source.signing().isPresent()) {
        offers++;
        room.add(-1, decisions.used(index));
        groups
            .computeIfAbsent(source.signing().get().group(), group -> new Sum())
            .add(1, decisions.used(index));
        String deal = source.signing().get().barredBy();
        if (!deal.isEmpty()) {
          rules.add(
              counting(
                  Program.name("barred", index),
                  "the deal \""
                      + deal
                      + "\" shuts out the offers of the group \""
                      + source.signing().get().group()
                      + "\"",
                  new Sum().add(-1, decisions.used(index))));
        }
      }
    }
    if (limit < offers) {
      rules.add(
          counting(
              "most_contracts",
              "max_contracts (K) is "
                  + problem.risk().maxContracts()
                  + (problem.count(Signing.Standing.DEAL) > 0
                      ? ", and deals count towards it"
                      : ""),
              room));
    }
    addShares(rules, problem, decisions);
    addSales(rules, problem, decisions, scale);
    groups.remove("");
    groups.forEach(
        (group, signed) -> {
          boolean needed = problem.rules().exactlyOne().contains(group);
          String words =
              (needed ? "exactly" : "at most")
                  + " one offer of the group \""
                  + group
                  + "\" is chosen";
          rules.add(
              counting(
                  Program.name("group", rules.size()), words, new Sum().plus(1).add(-1, signed)));
          if (needed) {
            rules.add(
                counting(
                    Program.name("group", rules.size()), words, new Sum().plus(-1).add(1, signed)));
          }
        });
    if (problem.rules().hedge().isLimited()) {
      addHedgeLimits(rules, problem, decisions, outlook, scale);
    }
    return rules;
  }

  static LimitRow counting(String name, String words, Sum slack) {
    return new LimitRow(name, () -> words, slack, 1, 0);
  }

  public boolean holds(double[] values) {
    return slack.at(values) >= -1e-6 * (1 + size);
  }

  public void state(Program program) {
    program.atLeastZero(name, slack, unit);
  }

  /** One rule for each set of supplies that deliver at the same time. */
  private static void addShares(List<LimitRow> rules, Problem problem, Decisions decisions) {
    List<List<Integer>> sets =
        IntStream.range(0, problem.cells().size())
            .mapToObj(
                cell ->
                    IntStream.range(0, problem.sources().size())
                        .filter(index -> problem.sources().get(index).delivery().follows(cell))
                        .boxed()
                        .toList())
            .distinct()
            .toList();
    for (List<Integer> supplies : sets) {
      Sum shares = new Sum().plus(1);
      supplies.forEach(index -> shares.add(-1, decisions.decision(index, 0)));
      if (shares.terms().size() > 0) {
        rules.add(
            counting(
                sets.size() == 1 ? "shares" : Program.name("shares", rules.size()),
                "the shares of all supplies sum to at most 1",
                shares));
      }
    }
  }

  /** A buyer unwinds, and never goes short. */
  private static void addSales(
      List<LimitRow> rules, Problem problem, Decisions decisions, Scale scale) {
    int[] sales =
        IntStream.range(0, problem.sources().size())
            .filter(
                index ->
                    problem.sources().get(index).isSale() && !problem.sources().get(index).isDeal())
            .toArray();
    for (int cell = 0; sales.length > 0 && cell < problem.cells().size(); cell++) {
      double held = problem.unwindable(cell);
      Sum left = new Sum().plus(held);
      for (int index : sales) {
        left.add(
            problem.sources().get(index).delivery().amounts().get(cell), decisions.in(index, cell));
      }
      if (left.terms().size() > 0) {
        String place = problem.cells().get(cell).label();
        rules.add(
            new LimitRow(
                Program.name("sold", cell),
                () ->
                    String.format(
                        Locale.ROOT,
                        "no more is sold back than the deals hedge, which is %,.1f MWh in %s",
                        held,
                        place),
                left,
                scale.energy(),
                held));
      }
    }
  }

  private static void addHedgeLimits(
      List<LimitRow> rules,
      Problem problem,
      Decisions decisions,
      Expectations outlook,
      Scale scale) {
    double[] offtake = outlook.offtake();
    Sum[] hedged = new Sum[offtake.length];
    double[] dealt = new double[offtake.length];
    Arrays.setAll(hedged, period -> new Sum());
    for (int index = 0; index < problem.sources().size(); index++) {
      Values hedge = outlook.hedge(index);
      for (int cell = 0; cell < hedge.size(); cell++) {
        hedged[problem.site().period(cell)].add(hedge.get(cell), decisions.in(index, cell));
        dealt[problem.site().period(cell)] +=
            hedge.get(cell) * problem.sources().get(index).dealt(cell);
      }
    }
    for (int period = 0; period < offtake.length; period++) {
      Corridor limits = problem.rules().hedge().in(period);
      double least = limits.least() * offtake[period];
      double most = limits.ceiling(offtake[period], dealt[period]);
      if (least > 0) {
        rules.add(
            new LimitRow(
                Program.name("min_hedge", period),
                hedgeWords("min_hedge", limits.least(), least, problem, period),
                new Sum().plus(-least).add(1, hedged[period]),
                scale.energy(),
                least));
      }
      if (Double.isFinite(most)) {
        rules.add(
            new LimitRow(
                Program.name("max_hedge", period),
                hedgeWords(
                    "max_hedge", limits.most(), limits.most() * offtake[period], problem, period),
                new Sum().plus(most).add(-1, hedged[period]),
                scale.energy(),
                most));
      }
    }
  }

  private static Supplier<String> hedgeWords(
      String setting, double multiple, double energy, Problem problem, int period) {
    return () ->
        String.format(
            Locale.ROOT,
            "%s is %s, or %,.1f MWh in %s",
            setting,
            BigDecimal.valueOf(multiple).stripTrailingZeros().toPlainString(),
            energy,
            problem.period(period));
  }
}
