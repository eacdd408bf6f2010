package org.procura.cli.scenarios;

import picocli.CommandLine.Command;

/** The {@code scenarios} command. */
@Command(
    name = "scenarios",
    description = "Fits generators to history, and draws and reduces the scenarios of a case.",
    subcommands = {
      FitCommand.class,
      RecordCommand.class,
      DemandCommand.class,
      ForwardCommand.class,
      ShapesCommand.class,
      RealisedCommand.class,
      RefitCommand.class,
      DrawCommand.class,
      ReduceCommand.class
    })
public final class ScenariosCommand {}
