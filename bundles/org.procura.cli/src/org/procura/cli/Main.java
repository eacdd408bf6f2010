package org.procura.cli;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.base.text.Numbers;
import org.procura.cli.benchmark.BenchmarkCommand;
import org.procura.cli.cases.ExportCommand;
import org.procura.cli.cases.ImportCommand;
import org.procura.cli.cases.SetCommand;
import org.procura.cli.cases.ValidateCommand;
import org.procura.cli.git.DiffCommand;
import org.procura.cli.git.GitDriverCommand;
import org.procura.cli.git.GitSetupCommand;
import org.procura.cli.git.MergeCommand;
import org.procura.cli.offers.OffersCommand;
import org.procura.cli.scenarios.AdvanceCommand;
import org.procura.cli.scenarios.HistoryCommand;
import org.procura.cli.scenarios.ScenariosCommand;
import org.procura.cli.solve.CompareCommand;
import org.procura.cli.solve.SolveCommand;
import org.procura.cli.study.BacktestCommand;
import org.procura.cli.study.BatchCommand;
import org.procura.cli.study.PositionCommand;
import org.procura.cli.study.ReportCommand;
import org.procura.cli.study.SignCommand;
import org.procura.cli.study.StressCommand;
import org.procura.cli.terminal.ExitCode;
import org.procura.cli.terminal.Interruption;
import org.procura.cli.terminal.WindowsConsole;
import org.procura.planning.search.PlanningException;
import org.procura.solver.SolverException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code procura} command. A subcommand returns its exit code or throws: an {@link
 * InputException} or a {@link Refusal} is bad input, and all else a failure.
 */
@Command(
    name = "procura",
    description = "Plans the purchase of electricity. Without arguments, opens the workbench.",
    version = "Procura 1.0.0",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ImportCommand.class,
          ExportCommand.class,
          HistoryCommand.class,
          ScenariosCommand.class,
          OffersCommand.class,
          SetCommand.class,
          ValidateCommand.class,
          SolveCommand.class,
          CompareCommand.class,
          SignCommand.class,
          PositionCommand.class,
          AdvanceCommand.class,
          BatchCommand.class,
          BacktestCommand.class,
          StressCommand.class,
          ReportCommand.class,
          BenchmarkCommand.class,
          DiffCommand.class,
          MergeCommand.class,
          GitSetupCommand.class,
          GitDriverCommand.class,
          HelpCommand.class);

  private Main() {}

  public static void main(String[] args) {
    HeadStart.take();
    Interruption.allow();
    Interruption.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  /** Runs a command in this process and returns its exit code. */
  static int run(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine commands =
        commands(args)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(Double.class, Main::number)
            .registerConverter(double.class, Main::number)
            .setParameterExceptionHandler((failure, given) -> usage(failure, err))
            .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
    try {
      return commands.execute(args);
    } catch (OutOfMemoryError | LinkageError e) {
      return report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Describing a command takes picocli a while, so only the one that is named is described. */
  static CommandLine commands(String[] args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                each ->
                    each != HelpCommand.class
                        && args.length > 0
                        && each.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    CommandLine commands = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(commands::addSubcommand);
    return commands;
  }

  private static Double number(String text) {
    try {
      return Numbers.parse(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not a number such as 0.95");
    }
  }

  private static int usage(ParameterException failure, PrintWriter err) {
    err.println("procura: " + failure.getMessage());
    UnmatchedArgumentException.printSuggestions(failure, err);
    err.println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  static int report(Throwable failure, PrintWriter err) {
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    words(cause).lines().forEach(line -> err.println("procura: " + line));
    return cause instanceof InputException || cause instanceof Refusal
        ? ExitCode.BAD_INPUT
        : ExitCode.FAILED;
  }

  /** A failure that nobody worded for the user is a bug, and says so. */
  private static String words(Throwable cause) {
    boolean worded =
        !(cause instanceof RuntimeException)
            || Stream.of(
                    Refusal.class,
                    PlanningException.class,
                    SolverException.class,
                    CancellationException.class)
                .anyMatch(type -> type.isInstance(cause));
    String place =
        Stream.of(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.procura."))
            .findFirst()
            .map(frame -> ", in " + frame)
            .orElse("");
    return worded
        ? InputException.explain(cause)
        : "this is a fault of Procura, not of your input: " + cause + place;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(WindowsConsole.orUtf8(stream), true);
  }
}
