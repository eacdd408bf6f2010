package org.procura.cli.scenarios;

import java.util.Locale;
import org.procura.base.InputException;
import org.procura.model.LevelProcess;
import org.procura.model.table.Quantity;
import org.procura.scenarios.Generators;
import picocli.CommandLine.Option;

/** The choice of how a generator's level moves. */
final class ProcessOption {
  @Option(
      names = "--process",
      paramLabel = "stepping|wandering|mean-reverting",
      description =
          "How the level moves. A new fit takes stepping for a load and wandering for prices, which are calibrated on real years. The paper's is mean-reverting.")
  String name;

  LevelProcess or(LevelProcess usual, Quantity quantity) throws InputException {
    LevelProcess chosen = name == null ? usual : LevelProcess.get(name.toLowerCase(Locale.ROOT));
    if (chosen == null) {
      throw new InputException(
          "--process takes stepping, wandering or mean-reverting, not \"" + name + "\"");
    } else if (name != null && !Generators.processes(quantity).contains(chosen)) {
      throw new InputException("--process " + name + " goes with --kind load");
    }
    return chosen;
  }
}
