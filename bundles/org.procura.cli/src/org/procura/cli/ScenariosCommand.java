package org.procura.cli;

import picocli.CommandLine.Command;

@Command(
    name = "scenarios",
    description = "Fits generators to history, and draws and reduces the scenarios of a case.",
    subcommands = {
      FitCommand.class,
      ForwardCommand.class,
      RealisedCommand.class,
      DrawCommand.class,
      ReduceCommand.class
    })
final class ScenariosCommand {}
