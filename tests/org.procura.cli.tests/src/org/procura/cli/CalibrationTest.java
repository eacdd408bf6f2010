package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.io.CaseFiles;
import org.procura.model.table.Quantity;
import org.procura.scenarios.fit.DatedHorizon;

/**
 * Scores the generators on real years: three years in and one out, through the plain commands. It
 * prints the figures of the manual. The files have the columns series, period and value, by month.
 */
@EnabledIfEnvironmentVariable(
    named = "PROCURA_YEARS",
    matches = ".+",
    disabledReason = "PROCURA_YEARS names no folder with the real years")
class CalibrationTest {
  private static final int DRAWS = 1000;
  private static final int ALL = -1;
  private static final double COVER = 0.955;

  @TempDir Path folder;
  private int cases;

  /** A real year by month, and the draws of a fit to the three before it. */
  private record Trial(double[] real, double[][] drawn) {}

  /**
   * Means over the trials.
   *
   * @param width that of the 90% band, over the median
   * @param covered how often the levels that cover most draws in all months covered the real ones
   * @param margin that of those levels over the expected months
   */
  private record Score(
      int years,
      double inside,
      double above,
      double outsideAll,
      double loss,
      double width,
      double meanOverMedian,
      double realOverMean,
      double mostNegative,
      double covered,
      double margin) {}

  @Test
  void pricesStayInTheirBandWithoutJustBeingWide() throws IOException {
    Score paper = score("prices.csv", "mean-reverting", 12, ALL);
    Score score = score("prices.csv", "wandering", 12, ALL);
    assertTrue(score.inside() >= 0.83 && score.above() <= 0.11, score.toString());
    assertTrue(score.outsideAll() <= 0.01 && score.loss() <= 1.05 * paper.loss(), score.toString());
    assertEquals(1, score.realOverMean(), 0.1);
  }

  @Test
  void pricesHoldWhereNothingWasTuned() throws IOException {
    score("prices-elsewhere.csv", "mean-reverting", 12, ALL);
    Score score = score("prices-elsewhere.csv", "wandering", 12, ALL);
    assertTrue(score.inside() >= 0.85 && score.mostNegative() <= 0.005, score.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "prices.csv, wandering",
    "prices-elsewhere.csv, wandering",
    "sites.csv, stepping",
    "loads.csv, stepping"
  })
  void theRestOfAYearHoldsAfterAnAdvance(String name, String process) throws IOException {
    Score score = score(name, process, 6, ALL);
    assertTrue(score.inside() >= 0.85 && score.outsideAll() <= 0.02, score.toString());
  }

  /** The constants were chosen on the first, third, fifth building and so on. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void sitesStayInTheirBand(int half) throws IOException {
    Score before = score("sites.csv", "wandering", 12, half);
    Score score = score("sites.csv", "stepping", 12, half);
    assertTrue(
        score.inside() >= 0.87 && score.outsideAll() <= 0.02 && score.covered() >= 0.93,
        score.toString());
    assertTrue(score.loss() <= before.loss(), score.toString());
  }

  @Test
  void zonesAreCoveredWithAModestMargin() throws IOException {
    Score before = score("loads.csv", "wandering", 12, ALL);
    Score score = score("loads.csv", "stepping", 12, ALL);
    assertTrue(score.covered() >= 0.9 && score.margin() < 0.15, score.toString());
    assertTrue(
        score.width() <= 1.2 * before.width() && score.loss() <= before.loss(), score.toString());
  }

  /** Scores the last so many months of each year, in all series or in every second one. */
  private Score score(String name, String process, int months, int half) throws IOException {
    List<Score> each =
        trials(name, process, months, half).stream().map(CalibrationTest::score).toList();
    ToDoubleFunction<ToDoubleFunction<Score>> mean =
        figure -> Math.rint(1e4 * each.stream().mapToDouble(figure).average().orElseThrow()) / 1e4;
    Score score =
        new Score(
            each.size(),
            mean.applyAsDouble(Score::inside),
            mean.applyAsDouble(Score::above),
            mean.applyAsDouble(Score::outsideAll),
            mean.applyAsDouble(Score::loss),
            mean.applyAsDouble(Score::width),
            mean.applyAsDouble(Score::meanOverMedian),
            mean.applyAsDouble(Score::realOverMean),
            each.stream().mapToDouble(Score::mostNegative).max().orElseThrow(),
            mean.applyAsDouble(Score::covered),
            mean.applyAsDouble(Score::margin));
    System.out.println(
        name
            + (half == ALL ? "" : ", half " + (half + 1))
            + ", "
            + months
            + " months, "
            + process
            + ": "
            + score);
    return score;
  }

  private static Score score(Trial trial) {
    double real = mean(trial.real());
    double[] drawn = Stream.of(trial.drawn()).mapToDouble(CalibrationTest::mean).sorted().toArray();
    double loss = 0;
    for (int step = 1; step < 20; step++) {
      double level = step / 20.0;
      double miss = Math.log(real / Math.max(0.5, quantile(drawn, level)));
      loss += Math.max(level * miss, (level - 1) * miss) / 19;
    }
    double[] means = new double[trial.real().length];
    Arrays.setAll(means, m -> mean(Stream.of(trial.drawn()).mapToDouble(row -> row[m]).toArray()));
    ToDoubleFunction<double[]> needed =
        year ->
            IntStream.range(0, means.length)
                .mapToDouble(m -> year[m] / means[m])
                .max()
                .orElseThrow();
    double multiple =
        quantile(Stream.of(trial.drawn()).mapToDouble(needed).sorted().toArray(), COVER);
    return new Score(
        1,
        real >= quantile(drawn, 0.05) && real <= quantile(drawn, 0.95) ? 1 : 0,
        real > quantile(drawn, 0.95) ? 1 : 0,
        real < drawn[0] || real > drawn[DRAWS - 1] ? 1 : 0,
        loss,
        (quantile(drawn, 0.95) - quantile(drawn, 0.05)) / quantile(drawn, 0.5),
        mean(drawn) / quantile(drawn, 0.5),
        real / mean(drawn),
        (double) Arrays.stream(drawn).filter(year -> year < 0).count() / DRAWS,
        needed.applyAsDouble(trial.real()) <= multiple ? 1 : 0,
        multiple - 1);
  }

  private List<Trial> trials(String name, String process, int ahead, int half) throws IOException {
    Map<String, Map<YearMonth, Double>> series = new LinkedHashMap<>();
    List<String> lines = Files.readAllLines(Path.of(System.getenv("PROCURA_YEARS"), name));
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split(",", -1);
      series
          .computeIfAbsent(fields[0], key -> new TreeMap<>())
          .put(YearMonth.parse(fields[1]), Double.valueOf(fields[2]));
    }
    List<Trial> trials = new ArrayList<>();
    List<Map<YearMonth, Double>> all = List.copyOf(series.values());
    for (int index = Math.max(0, half); index < all.size(); index += half == ALL ? 1 : 2) {
      Map<YearMonth, Double> values = all.get(index);
      for (YearMonth start : values.keySet()) {
        List<YearMonth> months = IntStream.range(-36, 12).mapToObj(start::plusMonths).toList();
        if (start.getMonthValue() == 1 && values.keySet().containsAll(months)) {
          trials.add(
              trial(values, months, name.startsWith("price") ? "price" : "load", process, ahead));
        }
      }
    }
    return trials;
  }

  private Trial trial(
      Map<YearMonth, Double> values, List<YearMonth> months, String kind, String process, int ahead)
      throws IOException {
    Path history = folder.resolve("history.csv");
    String block = StandardCalendar.FLAT.blocks().get(0);
    Files.write(
        history,
        Stream.concat(
                Stream.of("period,block,value"),
                months.stream()
                    .limit(48 - ahead)
                    .map(month -> month + "," + block + "," + values.get(month)))
            .toList());
    Path file = folder.resolve("case" + cases++ + ".procura");
    List<Object> words =
        new ArrayList<>(
            List.of("scenarios", "fit", file, history, "--kind", kind, "--process", process));
    if (ahead == 12) {
      words.addAll(List.of("--start", months.get(36), "--calendar", "flat"));
    } else {
      // A case whose horizon has begun is fitted as an advance fits it.
      ProcurementCase running =
          DatedHorizon.newCase(
              StandardCalendar.FLAT,
              null,
              DatedPeriod.parse(months.get(36).toString()).orElseThrow(),
              12);
      running.setAsOf(months.get(48 - ahead).atDay(1).toString());
      CaseFiles.save(running, file);
    }
    Run.of(words.toArray()).exits(ExitCode.OK);
    Run.of("scenarios", "draw", file, "--count", DRAWS).exits(ExitCode.OK);
    ProcurementCase root = CaseFiles.load(file);
    Quantity quantity = "price".equals(kind) ? Quantity.BUY_PRICE : Quantity.DEMAND;
    return new Trial(
        months.stream().skip(48 - ahead).mapToDouble(values::get).toArray(),
        Cases.table(Cases.setWith(root, quantity).orElseThrow())
            .rows(quantity, Cell.keys(root.getHorizon()).subList(12 - ahead, 12)));
  }

  private static double quantile(double[] sorted, double level) {
    return sorted[(int) Math.round(level * (sorted.length - 1))];
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
