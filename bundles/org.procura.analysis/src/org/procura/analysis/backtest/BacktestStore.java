package org.procura.analysis.backtest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.files.AtomicFiles;
import org.procura.base.files.Folders;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.io.ResultFiles;
import org.procura.model.result.Result;
import org.procura.model.validation.CaseValidator;
import org.procura.scenarios.Realisation;
import org.procura.solving.current.CaseSnapshot;
import org.procura.solving.translate.ProblemTranslation;

/**
 * Keeps the latest back-tests in a folder. Each is found by the content of its case, so it follows
 * a renamed file or a switched branch, and is never shown for other data.
 */
public record BacktestStore(Path folder) {
  private static final int KEPT = 20;
  private static final String INDEX = "plans.txt";

  /** Saves a back-test of a case against one of its own years. */
  public void save(ProcurementCase root, RealisedYear year, Backtest test) throws IOException {
    Path own = Files.createDirectories(folder.resolve(CaseSnapshot.of(root).key()));
    // The index goes first and comes last, so that half a save is never read.
    Files.deleteIfExists(own.resolve(INDEX));
    List<String> lines = new ArrayList<>(List.of(year.getId()));
    for (Backtest.Entry entry : test.entries()) {
      ResultFiles.save(entry.result(), resultFile(own, entry.key()));
      lines.add(entry.key());
    }
    AtomicFiles.write(
        own.resolve(INDEX), String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    List<Path> all;
    try (Stream<Path> folders = Files.list(folder)) {
      all =
          folders.sorted(Comparator.comparingLong(each -> -each.toFile().lastModified())).toList();
    }
    for (Path old : all.subList(Math.min(KEPT, all.size()), all.size())) {
      Folders.delete(old);
    }
  }

  /** The back-test that was last saved for a case with just these data and risk settings. */
  public Optional<Backtest> load(CaseSnapshot snapshot) throws IOException {
    ProcurementCase root = snapshot.root();
    Path own = folder.resolve(snapshot.key());
    if (!Files.exists(own.resolve(INDEX)) || !CaseValidator.errors(root).isEmpty()) {
      return Optional.empty();
    }
    List<String> lines = Files.readAllLines(own.resolve(INDEX));
    Map<String, Result> results = new LinkedHashMap<>();
    for (String key : lines.subList(1, lines.size())) {
      results.put(key, ResultFiles.load(resultFile(own, key)));
    }
    return Optional.of(
        Backtest.settle(
            root,
            ProblemTranslation.of(root),
            Realisation.withId(root, lines.get(0)),
            root.getMarket().getBalancingMultiple(),
            results));
  }

  private static Path resultFile(Path own, String key) {
    return own.resolve(key + "." + ResultFiles.EXTENSION);
  }
}
