package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.NewCase;
import org.procura.model.io.CaseFiles;
import org.procura.scenarios.DemandSampler;

/** Known changes and unforeseen steps of demand, through commands, advances and comparisons. */
class DemandRiskTest {
  @TempDir Path folder;
  private Path site;

  @BeforeEach
  void fitASiteOfOneMegawatt() throws IOException {
    site = folder.resolve("site.procura");
    Run.of(
            "scenarios",
            "fit",
            site,
            prices(),
            "--kind",
            "price",
            "--start",
            "2027-01",
            "--calendar",
            "flat")
        .exits(ExitCode.OK);
    Run.of("scenarios", "fit", site, load(36, month -> 1), "--kind", "load").exits(ExitCode.OK);
    Run.of("scenarios", "draw", site, "--count", 60).exits(ExitCode.OK);
  }

  private Path prices() throws IOException {
    return history("prices", 36, month -> 80 + 5 * Math.sin(month));
  }

  private Path load(int months, IntToDoubleFunction level) throws IOException {
    return history(
        "load",
        months,
        month ->
            level.applyAsDouble(month)
                * (1 + 0.02 * Math.sin(month * month))
                * 24
                * YearMonth.of(2024, 1).plusMonths(month).lengthOfMonth());
  }

  private Path history(String name, int months, IntToDoubleFunction value) throws IOException {
    String block = StandardCalendar.FLAT.blocks().get(0);
    return Files.write(
        folder.resolve(name + ".csv"),
        Stream.concat(
                Stream.of("period,block,value"),
                IntStream.range(0, months)
                    .mapToObj(
                        month ->
                            YearMonth.of(2024, 1).plusMonths(month)
                                + ","
                                + block
                                + ","
                                + Math.round(value.applyAsDouble(month))))
            .toList());
  }

  private Run advance(int months, IntToDoubleFunction level) throws IOException {
    return Run.of(
            "advance",
            site,
            "--to",
            LocalDate.of(2027, 1, 1).plusMonths(months),
            "--load",
            load(36 + months, level),
            "--prices",
            history("prices", 36 + months, month -> 80 + 5 * Math.sin(month)))
        .exits(ExitCode.OK);
  }

  private double decemberPower() throws IOException {
    return DemandSampler.of(CaseFiles.load(site)).orElseThrow().mean()[11] / 744;
  }

  @Test
  void aKnownChangeCountsOnceThroughEveryAdvance() throws IOException {
    Run stated =
        Run.of("scenarios", "demand", site, "--change", "2027-03=+20,0 %", "--step-chance", 0.1)
            .exits(ExitCode.OK);
    assertTrue(
        stated.out().replaceAll("\\s+", " ").contains("Known changes: +20% from 2027-03."),
        stated.out());
    for (int months = 2; months <= 4; months++) {
      Run run = advance(months, month -> month < 38 ? 1 : 1.2);
      assertEquals(1.2, decemberPower(), 0.04, "after " + months);
      assertFalse(
          (run.out() + run.err()).matches("(?s).*(stepped|by hand).*"), run.out() + run.err());
    }
    Run.of("scenarios", "demand", site, "--change", "2027-03=0%").exits(ExitCode.OK);
    assertFalse(advance(6, month -> month < 38 ? 1 : 1.2).out().contains("by hand"));
    assertEquals(1.2, decemberPower(), 0.04);
    assertEquals(0.1, CaseFiles.load(site).getConsumer().getGenerator().getStepChance());
  }

  @Test
  void anAdvanceNamesAStepOnce() throws IOException {
    assertTrue(advance(4, month -> month < 37 ? 1 : 0.6).err().contains("% in 2027-02."));
    assertEquals(0.6, decemberPower(), 0.02);
    assertFalse(advance(5, month -> month < 37 ? 1 : 0.6).err().contains("stepped"));
  }

  @Test
  void theComparisonSaysWhatStepsCost() throws IOException {
    double before = 0;
    for (double size : List.of(0.1, 0.3)) {
      Run.of("scenarios", "demand", site, "--step-size", size).exits(ExitCode.OK);
      assertFalse(Run.of("compare", site, "--json").json().has("demandSteps"), "stale scenarios");
      Run.of("scenarios", "draw", site, "--count", 60).exits(ExitCode.OK);
      double cost =
          Run.of("compare", site, "--json")
              .json()
              .getAsJsonObject("demandSteps")
              .get("expectedBill")
              .getAsDouble();
      assertTrue(cost > before + 1000, size + " costs " + cost);
      before = cost;
    }
    assertTrue(Run.of("compare", site).out().contains("Demand may step up or down for good."));
    Run.of("report", site).exits(ExitCode.OK);
    assertTrue(
        Files.readString(folder.resolve("site-report.html"))
            .contains("a part of what a bad year adds"));
  }

  @Test
  void badStatementsChangeNothing() throws IOException {
    String before = Files.readString(site);
    Run.of("scenarios", "demand", site, "--change", "2027-09=0.15").refuses("such as 2027-09=+15%");
    Run.of("scenarios", "demand", site, "--change", "September=15%")
        .refuses("a period such as 2027-09, not \"September\"");
    Run.of("scenarios", "demand", site, "--change", "2027-09=-100%").refuses("above -100");
    Run.of("scenarios", "demand", site, "--change", "2027-09=0%").refuses("none to remove");
    Run.of("scenarios", "demand", site, "--step-chance", 30)
        .refuses("step chance must be at least 0 and below 1");
    Run.of("scenarios", "fit", site, prices(), "--kind", "price", "--process", "stepping")
        .refuses("goes with --kind load");
    assertEquals(before, Files.readString(site));
  }

  @Test
  void aMeanStatedByHandKeepsAKnownChangeThatHasBegun() throws IOException {
    ProcurementCase root = CaseFiles.load(site);
    root.getConsumer().getGenerator().getCells().get(11).setMean(372);
    CaseFiles.save(root, site);
    Run.of("scenarios", "demand", site, "--change", "2027-03=+20%").exits(ExitCode.OK);
    for (int months = 3; months <= 4; months++) {
      advance(months, month -> month < 38 ? 1 : 1.2);
      assertEquals(0.6, decemberPower(), 1e-6);
    }
  }

  @Test
  void meansFollowTheHistoryAfterAChangeOfProcess() throws IOException {
    IntToDoubleFunction level = month -> month < 32 ? 1 : month < 36 ? 1.08 : 1.3;
    Run.of("scenarios", "fit", site, load(36, level), "--kind", "load", "--process", "wandering")
        .exits(ExitCode.OK);
    Run.of("scenarios", "demand", site, "--step-chance", 0.2, "--step-size", 0.3)
        .exits(ExitCode.OK);
    String out = advance(4, level).out();
    assertTrue(out.contains("by hand: process, step chance, step size."), out);
    assertEquals(1.3, decemberPower(), 0.08);
  }

  @Test
  void aFitToAShortHistoryIsNotTakenForStatedMeans() throws IOException {
    IntToDoubleFunction level = month -> month < 32 ? 1 : 1.08;
    Path file = load(34, level);
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    lines.subList(1, 21).clear();
    Run.of("scenarios", "fit", site, Files.write(file, lines), "--kind", "load").exits(ExitCode.OK);
    String out = advance(1, level).out();
    assertTrue(out.contains("demand generator is fitted again") && !out.contains("by hand"), out);
  }

  @Test
  void stepsCostNothingOnAverageWhereAllIsBoughtAsItComes() throws IOException {
    ProcurementCase root = CaseFiles.load(site);
    NewCase.hedge(root);
    CaseFiles.save(root, site);
    JsonObject cost = Run.of("compare", site, "--json").json().getAsJsonObject("demandSteps");
    assertEquals(0, cost.get("expectedBill").getAsDouble(), 50);
    assertTrue(cost.get("badYear").getAsDouble() > 1000, cost.toString());
  }

  @Test
  void theReportWarnsOfAHorizonThatOutrunsItsHistory() throws IOException {
    Run.of(
            "scenarios",
            "fit",
            site,
            history("prices", 8, month -> 80 + month % 3),
            "--kind",
            "price")
        .exits(ExitCode.OK);
    Run.of("scenarios", "draw", site, "--count", 10).exits(ExitCode.OK);
    Run.of("report", site).exits(ExitCode.OK);
    assertTrue(
        Files.readString(folder.resolve("site-report.html"))
            .contains("The horizon ends 40 months after a history of only 8 months"));
  }
}
