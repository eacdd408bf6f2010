package org.procura.cli.scenarios;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.procura.base.text.Figures;
import org.procura.cli.cases.EditedCase;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.Cases;
import org.procura.model.Generator;
import org.procura.model.Labels;
import org.procura.model.ProcurementCase;
import org.procura.scenarios.ScenarioDrawing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "draw",
    description = "Replaces the case's scenarios with draws from its generators.")
final class DrawCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin EditedCase edited;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "The scenarios of each set. Default: 500.")
  int count = 500;

  @Option(names = "--seed", paramLabel = "S", description = "Give both generators this seed first.")
  Long seed;

  @Override
  public Integer call() throws IOException {
    ProcurementCase root = edited.load();
    if (seed != null) {
      Cases.all(root, Generator.class).forEach(generator -> generator.setSeed(seed));
    }
    ScenarioDrawing.draw(root, count);
    root.getScenarioSets()
        .forEach(
            set ->
                spec.commandLine()
                    .getOut()
                    .println(Labels.name(set) + ": " + Figures.fixed(Cases.table(set).size(), 0)));
    if (root.getConsumer().getGenerator() == null || root.getMarket().getGenerator() == null) {
      OptionHints.warn(
          spec,
          List.of(
              "No "
                  + (root.getMarket().getGenerator() == null ? "prices were" : "demand was")
                  + " drawn, for want of a generator."));
    }
    edited.save(root, spec);
    return ExitCode.OK;
  }
}
