package org.procura.cli.scenarios;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.History;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Quote;
import org.procura.scenarios.fit.DatedHorizon;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of one series in a command that reads several, with the options that follow them. */
final class SeriesFiles {
  @Parameters(arity = "1..*", paramLabel = "FILE")
  List<String> words;

  @Option(names = "--capacity", paramLabel = "MW")
  double capacity = Double.NaN;

  @Mixin ReadingOptions reading;

  /** Takes the words up to the command's next own option. */
  static final class Taker implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> rest, ArgSpec option, CommandSpec command) {
      List<String> own = new ArrayList<>();
      while (!rest.isEmpty()
          && !command.optionsMap().containsKey(rest.peek().replaceFirst("=.*", ""))) {
        own.add(rest.pop());
      }
      SeriesFiles series = new SeriesFiles();
      try {
        new CommandLine(series)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setErr(command.commandLine().getErr())
            .parseArgs(own.toArray(String[]::new));
      } catch (CommandLine.ParameterException e) {
        throw new CommandLine.ParameterException(command.commandLine(), e.getMessage(), e);
      }
      List<SeriesFiles> before = option.getValue();
      option.setValue(Stream.concat(before.stream(), Stream.of(series)).toList());
    }
  }

  /** Reads the one file as a sheet of quotes. */
  List<Quote> quotes(ProcurementCase root) throws IOException {
    if (words.size() > 1) {
      throw new InputException("--quotes takes one file");
    }
    return reading.quotes(Path.of(words.get(0)), root);
  }

  /** Reads the files that stand after so many other words. */
  History read(int skipped, Kind kind, ProcurementCase root, Path file) throws IOException {
    if (words.size() <= skipped || kind != Kind.OUTPUT && !Double.isNaN(capacity)) {
      throw new InputException("Give a plant as --plant NAME FILE... --capacity MW");
    }
    DatedHorizon frame = reading.frame(root, file, null);
    return reading.read(
        words.stream().skip(skipped).map(Path::of).toList(),
        kind,
        frame.schedule(),
        frame.length());
  }
}
