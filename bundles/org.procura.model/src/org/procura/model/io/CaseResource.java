package org.procura.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.base.files.FileStamp;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.DataFile;
import org.procura.model.Horizon;
import org.procura.model.Limits;
import org.procura.model.ProcuraPackage;
import org.procura.model.ProcurementCase;
import org.procura.model.io.xmi.ProcuraResource;
import org.procura.model.kind.SourceKinds;

/** A case file together with the scenario files beside it. */
public final class CaseResource extends ProcuraResource {
  /** The size and time of each file as it was last read or written, the case's own first. */
  private volatile Map<Path, String> stamps = Map.of();

  private final boolean withScenarios;
  private volatile int loads;

  public CaseResource(URI uri) {
    this(uri, true);
  }

  /** Without its scenarios, a case has sets whose tables are null. */
  CaseResource(URI uri, boolean withScenarios) {
    super(uri, ProcuraPackage.Literals.PROCUREMENT_CASE);
    this.withScenarios = withScenarios;
  }

  public ProcurementCase root() {
    return (ProcurementCase) getContents().get(0);
  }

  @Override
  public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    loads++;
    // Each file is stamped before it is read, so a change in between counts as one to come.
    Map<Path, String> before = withScenarios ? stampsOf(List.of(path())) : Map.of();
    try {
      super.doLoad(in, options);
      requireLimits();
      if (withScenarios) {
        Map<Path, String> all = stampsOf(files());
        all.putAll(before);
        ScenarioFiles.read(this);
        stamps = all;
      }
      finishMigration(root());
    } catch (IOException e) {
      // Sirius keeps a resource that failed to load, and must not save half a case over the file.
      getContents().clear();
      throw e;
    }
  }

  private void requireLimits() throws IOException {
    Horizon horizon = root().getHorizon();
    long cells = (long) horizon.getPeriods().size() * horizon.getBlocks().size();
    requireAtMost(cells, Limits.CELLS, "cell");
    requireAtMost(SourceKinds.offers(root()).size(), Limits.OFFERS, "offer");
    requireAtMost(root().getScenarioSets().size(), 10, "scenario set");
  }

  @Override
  protected CaseResource blank() {
    return new CaseResource(uri, false);
  }

  /** How often the case has been read into this resource. */
  public int loads() {
    return loads;
  }

  /** The files as they were last read or written. */
  public List<Path> knownFiles() {
    return List.copyOf(stamps.keySet());
  }

  /** Whether one of them has been changed, moved or removed since. */
  public boolean isBehind() {
    Map<Path, String> known = stamps;
    return !known.isEmpty()
        && !(known.containsKey(path()) && known.equals(stampsOf(List.copyOf(known.keySet()))));
  }

  /** Refuses to go on with a save that would undo another program's change. */
  public void requireCaughtUp() throws InputException {
    if (isBehind() && Files.exists(path())) {
      throw new InputException(
          shownName(), "another program has changed it since it was read, so it is not saved");
    }
  }

  /** Says that this case has taken up all that another resource read from its files. */
  public void caughtUpWith(CaseResource other) {
    stamps = other.stamps;
  }

  /** Says that the files, as they are now, hold nothing that a save must keep. */
  public void caughtUp() throws IOException {
    stamps = stampsOf(files());
  }

  /** Says that the case stems from an older version of its files than was read. */
  public void fellBehind() {
    stamps = Map.of(path(), "older");
  }

  private List<Path> files() throws IOException {
    Path folder = AtomicFiles.located(path()).getParent();
    Stream<Path> data =
        Cases.dataFiles(root()).stream()
            .map(DataFile::getFile)
            .filter(name -> name != null && AtomicFiles.isPlainName(name))
            .map(folder::resolve);
    return Stream.concat(Stream.of(path()), data).toList();
  }

  private static Map<Path, String> stampsOf(List<Path> files) {
    Map<Path, String> found = new LinkedHashMap<>();
    files.forEach(file -> found.put(file, FileStamp.of(file)));
    return found;
  }

  private void requireAtMost(long count, int limit, String noun) throws InputException {
    if (count > limit) {
      throw new InputException(
          shownName(), Figures.count(count, noun) + " are over the limit of " + limit);
    }
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    if (getContents().isEmpty()) {
      throw new InputException(shownName(), "the case could not be read, so it is not saved");
    }
    requireCaughtUp();
    Path file = AtomicFiles.located(path());
    ScenarioFiles files = new ScenarioFiles(file, root());
    AtomicFiles.write(file, bytes(), files.contents());
    caughtUp();
    setModified(false);
    files.deleteOrphans();
    AtomicFiles.sweep(file.getParent());
  }
}
