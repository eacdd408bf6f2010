package org.procura.cli.scenarios;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.cli.cases.EditedCase;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.OptionHints;
import org.procura.model.DemandChange;
import org.procura.model.DemandGenerator;
import org.procura.model.LevelProcess;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.edit.DemandChanges;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.report.TextSummary;
import org.procura.report.risk.GeneratorWords;
import org.procura.scenarios.Generators;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "demand",
    description =
        "States what you know of the demand to come. Without options, it shows what the generator assumes.",
    sortOptions = false)
final class DemandCommand implements Callable<Integer> {
  private static final Pattern CHANGE = Pattern.compile("(.+)=(.+%)");

  @Spec CommandSpec spec;
  @Mixin EditedCase edited;

  @Option(
      names = "--change",
      paramLabel = "PERIOD=PERCENT",
      description =
          "A lasting change of consumption, such as 2027-09=+15%%. It replaces any other that starts then, and 0%% removes that. May be repeated.")
  List<String> changes = List.of();

  @Option(
      names = "--step-chance",
      paramLabel = "P",
      description =
          "The chance that a year brings a lasting step that nobody knows of yet, such as 0.3.")
  Double chance;

  @Option(
      names = "--step-size",
      paramLabel = "S",
      description = "The mean size of such a step, such as 0.1.")
  Double size;

  @Override
  public Integer call() throws IOException {
    ProcurementCase root = edited.load();
    DemandGenerator generator = root.getConsumer().getGenerator();
    if (generator == null) {
      throw new InputException(
          edited.file, "the case has no demand generator. Fit one with 'procura scenarios fit'");
    }
    ProcurementCase before = EcoreUtil.copy(root);
    for (String change : changes) {
      state(generator, change);
    }
    if (chance != null || size != null) {
      Generators.setProcess(generator, LevelProcess.STEPPING);
      generator.setStepChance(chance == null ? generator.getStepChance() : chance);
      generator.setStepSize(size == null ? generator.getStepSize() : size);
    }
    List<String> faults = Generators.faults(generator);
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    OptionHints.warn(
        spec, CaseValidator.broughtBy(before, root).stream().map(Finding::message).toList());
    PrintWriter out = spec.commandLine().getOut();
    TextSummary.wrapped(GeneratorWords.of(generator)).forEach(out::println);
    if (!changes.isEmpty() || chance != null || size != null) {
      edited.save(root, spec);
      out.println("The scenarios change only with 'procura scenarios draw'.");
    }
    return ExitCode.OK;
  }

  private static void state(DemandGenerator generator, String text) throws InputException {
    Matcher parts = CHANGE.matcher(text.strip());
    if (!parts.matches() || DemandChanges.percent(parts.group(2)).isEmpty()) {
      throw new InputException(
          "--change takes a period and a percentage, such as 2027-09=+15%, not \"" + text + "\"");
    }
    String from =
        DatedPeriod.parse(parts.group(1)).map(DatedPeriod::name).orElse(parts.group(1).strip());
    double percent = DemandChanges.percent(parts.group(2)).orElseThrow();
    List<DemandChange> same =
        generator.getChanges().stream().filter(change -> from.equals(change.getFrom())).toList();
    if (percent == 0 && same.isEmpty()) {
      throw new InputException(
          "No known change starts with " + from + ", so there is none to remove");
    }
    generator.getChanges().removeAll(percent == 0 ? same : same.stream().skip(1).toList());
    if (percent != 0) {
      (same.isEmpty() ? DemandChanges.add(generator, from) : same.get(0)).setPercent(percent);
    }
  }
}
