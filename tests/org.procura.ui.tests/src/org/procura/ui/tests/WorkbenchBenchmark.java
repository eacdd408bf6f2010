package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.function.Executable;
import org.procura.model.ClassNotes;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.edit.SourceEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.Status;
import org.procura.scenarios.RoughCase;
import org.procura.scenarios.ScenarioDrawing;
import org.procura.ui.action.Addition;
import org.procura.ui.action.SolveHandler;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridModel;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.session.CaseSession;
import org.procura.ui.wizard.Samples;

/**
 * Prints how long common actions take, and the longest time for which each keeps the UI thread from
 * answering. Its name keeps it out of the ordinary test run.
 */
class WorkbenchBenchmark {
  @RegisterExtension final Bench bench = new Bench();
  private boolean measuring;
  private long lastWall;
  private long lastCpu;
  private long longestWall;
  private long longestCpu;

  @Test
  void sample() throws Throwable {
    IFile file = Samples.install(bench.project().getName(), Samples.FIRST);
    measure("open the sample", () -> bench.open(file));
    work("sample");
  }

  @Test
  void tender() throws Throwable {
    IFile file = Samples.install(bench.project().getName(), "tender");
    measure("open the tender", () -> bench.open(file));
    measure("tender: solve", bench::solve);
    solveAgain("tender", bench.session());
  }

  @Test
  void large() throws Throwable {
    ProcurementCase root =
        new RoughCase(
                "Large",
                DatedPeriod.parse("2027-01").orElseThrow(),
                12,
                StandardCalendar.ITALY,
                36_000,
                0.2,
                100)
            .create();
    IntStream.range(0, 100)
        .forEach(i -> SourceEdits.addContract(root, "Offer 1", 100, 90 + i % 30, 0, 100));
    root.getRisk().setMaxContracts(8);
    ScenarioDrawing.draw(root, 5000);
    IFile file = bench.save(root, "large");
    measure("open 100 contracts, 5,000 scenarios", () -> bench.open(file));
    work("large");
  }

  private void work(String name) throws Throwable {
    CaseSession session = bench.session();
    measure(name + ": solve", bench::solve);
    assertEquals("", session.solver().failure());
    solveAgain(name, session);
    measure(
        name + ": select a contract", () -> session.select(Bench.contracts(session.root()).get(5)));
    measure(name + ": add a period", () -> Addition.PERIOD.addTo(session));
    measure(name + ": undo", session.commands()::undo);
    measure(name + ": first show the contracts", () -> bench.page("Offers"));
    measure(name + ": first show the scenarios", () -> bench.page("Scenarios"));
    Grid grid = Widgets.first(bench.page("Scenarios"), Grid.class);
    measure(
        name + ": scroll 50 pages",
        () -> {
          for (int page = 0; page < 50; page++) {
            GridPosition at = new GridPosition(page * (grid.model().rows() / 50), 2);
            grid.select(at, at);
            grid.update();
            breathe();
          }
        });
    measure(name + ": fill a row", () -> grid.fill(GridModel.Axis.PERIODS));
    measure(name + ": save", () -> bench.editor().doSave(null));
  }

  /** Times F5 until the diagram has the new plan, and until the fresh figures have joined it. */
  private void solveAgain(String name, CaseSession session) {
    Source source = SourceKinds.offers(session.root()).get(0);
    EObject priced =
        ClassNotes.cellValues(source).stream().map(EObject.class::cast).findFirst().orElse(source);
    EStructuralFeature price = priced.eClass().getEStructuralFeature("price");
    for (int change = 0; change < 6; change++) {
      session.edit("Price", () -> priced.eSet(price, (Double) priced.eGet(price) + 1));
      bench.session();
      breathe();
      long start = System.nanoTime();
      long cpu = cpuMillis();
      bench.run(SolveHandler.SOLVE);
      Widgets.waitUntil("the plan is shown", () -> !session.results().annotations().isOutOfDate());
      Diagram.of(bench).canvas().update();
      long cpuToPlan = cpuMillis() - cpu;
      boolean proved = session.results().result().orElseThrow().getStatus() == Status.OPTIMAL;
      long plan = System.nanoTime();
      Widgets.waitUntil("the solve ends", () -> !session.solver().isRunning());
      System.out.printf(
          Locale.ROOT,
          "%-40s %6d ms to %s plan (%d ms of CPU), %d ms in all (%d)%n",
          name + ": F5 after changing a price",
          (plan - start) / 1_000_000,
          proved ? "the proved" : "a first",
          cpuToPlan,
          (System.nanoTime() - start) / 1_000_000,
          cpuMillis() - cpu);
    }
  }

  /** Of the workbench and its solver together, with their compilers. */
  private static long cpuMillis() {
    return Stream.concat(Stream.of(ProcessHandle.current()), ProcessHandle.current().children())
        .flatMap(process -> process.info().totalCpuDuration().stream())
        .mapToLong(Duration::toMillis)
        .sum();
  }

  private void measure(String what, Executable action) throws Throwable {
    long start = System.nanoTime();
    measuring = true;
    beat();
    longestWall = 0;
    longestCpu = 0;
    action.execute();
    breathe();
    bench.session();
    breathe();
    measuring = false;
    System.out.printf(
        Locale.ROOT,
        "%-40s %6d ms in all; longest stall %4d ms (%d ms of CPU)%n",
        what,
        (System.nanoTime() - start) / 1_000_000,
        longestWall / 1_000_000,
        longestCpu / 1_000_000);
    breathe();
  }

  /** Runs whenever the UI thread is free to answer. */
  private void beat() {
    long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    longestWall = Math.max(longestWall, System.nanoTime() - lastWall);
    longestCpu = Math.max(longestCpu, cpu - lastCpu);
    lastWall = System.nanoTime();
    lastCpu = cpu;
    if (measuring) {
      Display.getCurrent().timerExec(1, this::beat);
    }
  }

  private static void breathe() {
    long until = System.nanoTime() + 10_000_000;
    Widgets.waitUntil("a moment has passed", () -> System.nanoTime() > until);
    Widgets.drain();
  }
}
