package org.procura.cli.scenarios;

import java.util.Locale;
import org.procura.base.InputException;
import org.procura.model.LevelProcess;
import picocli.CommandLine.Option;

/** The choice of how a generator's level moves. */
final class ProcessOption {
  @Option(
      names = "--process",
      paramLabel = "wandering|mean-reverting",
      description =
          "How the level moves: as calibrated on real years, which a new fit takes by default, or as in the paper.")
  String name;

  LevelProcess or(LevelProcess usual) throws InputException {
    LevelProcess chosen = name == null ? usual : LevelProcess.get(name.toLowerCase(Locale.ROOT));
    if (chosen == null) {
      throw new InputException("--process takes wandering or mean-reverting, not \"" + name + "\"");
    }
    return chosen;
  }
}
