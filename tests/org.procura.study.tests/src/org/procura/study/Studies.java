package org.procura.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.fixtures.SmallCases;
import org.procura.model.Cases;
import org.procura.model.Commitment;
import org.procura.model.Contract;
import org.procura.model.ProcurementCase;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;

/** Writes small studies and runs them. */
final class Studies {
  private Studies() {}

  /** A study of one experiment, which is given as XML, over cases that the caller saves. */
  static Path write(Path folder, String experiment, String... cases) throws IOException {
    return Files.writeString(
        folder.resolve("sweep.procura-study"),
        "<study:Study xmlns:study=\"urn:procura:study\" formatVersion=\"1\" gap=\"0\">\n"
            + Stream.of(cases)
                .map(path -> "<cases>" + path + "</cases>")
                .collect(Collectors.joining())
            + "\n<experiments>"
            + experiment
            + "</experiments>\n</study:Study>\n");
  }

  static String values(String name, Object... values) {
    return Stream.of(values)
        .map(value -> "<" + name + ">" + value + "</" + name + ">")
        .collect(Collectors.joining());
  }

  static Batch open(Path study) throws IOException {
    return Batch.open(study, SolveOptions.DEFAULT);
  }

  static Batch run(Path study, Venue venue) throws IOException {
    Batch batch = open(study);
    batch.run(venue, false, state -> {}, Monitor.SILENT);
    return batch;
  }

  /** Runs a study until a run reaches a stage, and cancels it then. */
  static Batch runUntil(Path study, Venue venue, RunState.Stage stage) throws IOException {
    Batch batch = open(study);
    AtomicBoolean reached = new AtomicBoolean();
    batch.run(
        venue,
        false,
        state -> reached.compareAndSet(false, state.stage() == stage),
        Monitor.cancelledWhen(reached::get));
    return batch;
  }

  /** A case that has no plan when no contract may be signed. */
  static ProcurementCase withOneContractSigned() throws IOException {
    ProcurementCase root = SmallCases.withGenerators();
    Cases.all(root, Contract.class).get(0).setCommitment(Commitment.MUST_SIGN);
    return root;
  }
}
