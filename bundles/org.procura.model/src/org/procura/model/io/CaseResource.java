package org.procura.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.procura.model.Horizon;
import org.procura.model.Limits;
import org.procura.model.ProcuraPackage;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.text.Figures;

/** A case file together with the scenario files beside it. */
public final class CaseResource extends ProcuraResource {
  private final boolean withScenarios;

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
    super.doLoad(in, options);
    Horizon horizon = root().getHorizon();
    long cells = (long) horizon.getPeriods().size() * horizon.getBlocks().size();
    requireAtMost(cells, Limits.CELLS, "cell");
    requireAtMost(root().getContracts().size(), Limits.CONTRACTS, "contract");
    requireAtMost(root().getScenarioSets().size(), 10, "scenario set");
    if (withScenarios) {
      for (ScenarioSet set : root().getScenarioSets()) {
        set.setTable(ScenarioFiles.read(this, set));
      }
    }
  }

  private void requireAtMost(long count, int limit, String noun) throws InputException {
    if (count > limit) {
      throw new InputException(
          shownName(), Figures.count(count, noun) + " are over the limit of " + limit);
    }
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    Path file = AtomicFiles.located(path());
    ScenarioFiles files = new ScenarioFiles(file, root());
    if (uri.isFile()) {
      AtomicFiles.write(path(), bytes(), files.contents());
      setModified(false);
    } else {
      // A workspace must write the case itself, or its editors see a change from outside.
      for (Map.Entry<String, byte[]> entry : files.contents().entrySet()) {
        AtomicFiles.write(file.resolveSibling(entry.getKey()), entry.getValue());
      }
      super.save(options);
    }
    files.deleteOrphans();
    AtomicFiles.sweep(file.getParent());
  }
}
