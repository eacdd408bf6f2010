package org.procura.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.procura.cli.benchmark.BenchmarkCommand;
import org.procura.model.io.InputException;
import org.procura.model.text.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code procura} command. A subcommand returns its exit code or throws: an {@link
 * InputException} or an {@link IllegalArgumentException} is bad input, and all else a failure.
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
          ValidateCommand.class,
          SolveCommand.class,
          BatchCommand.class,
          BacktestCommand.class,
          ReportCommand.class,
          BenchmarkCommand.class,
          DiffCommand.class,
          MergeCommand.class,
          GitSetupCommand.class,
          GitDriverCommand.class,
          HelpCommand.class);

  private Main() {}

  public static void main(String[] args) {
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
  private static CommandLine commands(String[] args) {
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

  private static int report(Throwable failure, PrintWriter err) {
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    InputException.explain(cause).lines().forEach(line -> err.println("procura: " + line));
    return cause instanceof InputException || cause instanceof IllegalArgumentException
        ? ExitCode.BAD_INPUT
        : ExitCode.FAILED;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
