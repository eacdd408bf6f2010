package org.procura.cli.scenarios;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.procura.base.InputException;
import org.procura.cli.terminal.ExitCode;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.Calendar;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.PeriodLength;
import org.procura.model.calendar.Schedule;
import org.procura.model.calendar.StandardCalendar;
import org.procura.model.io.CaseFiles;
import org.procura.sheets.TableWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code history} command. */
@Command(
    name = "history",
    description = "Sums up market prices or meter readings by period and block, as CSV.")
public final class HistoryCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin ReadingOptions reading;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "CSV files, workbooks, Green Button XML, or a zip of them.")
  List<Path> files;

  @Option(
      names = "--kind",
      required = true,
      paramLabel = "price|load|output",
      description = "What the files hold.")
  Kind kind;

  @Option(
      names = "--calendar",
      required = true,
      paramLabel = "NAME",
      description = StandardCalendar.NAMES + ", or a .procura file whose calendar to use.")
  String calendar;

  @Option(
      names = "--periods",
      paramLabel = "month|quarter|week",
      description = "The length of a period. Default: month.")
  PeriodLength length = PeriodLength.MONTH;

  @Override
  public Integer call() throws IOException {

    TableWriter.writeCsv(
        reading.read(files, kind, schedule(), length).table(), spec.commandLine().getOut());
    return ExitCode.OK;
  }

  private Schedule schedule() throws IOException {
    if (!calendar.endsWith("." + CaseFiles.EXTENSION)) {
      return StandardCalendar.require(calendar).schedule(reading.zone());
    }
    Calendar own = CaseFiles.load(Path.of(calendar)).getHorizon().getCalendar();
    if (own == null) {
      throw new InputException(calendar, "the case has no calendar");
    }
    return Calendars.schedule(own);
  }
}
