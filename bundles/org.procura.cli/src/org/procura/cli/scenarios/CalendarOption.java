package org.procura.cli.scenarios;

import org.procura.model.calendar.StandardCalendar;
import picocli.CommandLine.Option;

/** The calendar that a command gives its case before it reads history. */
final class CalendarOption {
  @Option(
      names = "--calendar",
      paramLabel = "NAME",
      description = "Give the case this calendar: " + StandardCalendar.NAMES + ".")
  String name;
}
