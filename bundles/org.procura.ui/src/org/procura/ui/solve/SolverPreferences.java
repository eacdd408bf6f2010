package org.procura.ui.solve;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.procura.base.Refusal;
import org.procura.planning.search.Formulation;
import org.procura.planning.search.SolveOptions;
import org.procura.solver.backend.Backend;
import org.procura.ui.Ui;

/** How the workbench solves, as the user has set it. */
public final class SolverPreferences extends AbstractPreferenceInitializer {
  public static final String GAP_PERCENT = "gapPercent";
  public static final String TIME_LIMIT = "timeLimit";
  public static final String FORMULATION = "formulation";
  public static final String SOLVER = "solver";
  public static final String JSCIPOPT = "jscipopt";

  public static final String AS_I_EDIT = "solveAsIEdit";

  public static IPreferenceStore store() {
    return new ScopedPreferenceStore(InstanceScope.INSTANCE, Ui.PLUGIN_ID);
  }

  /** Throws a {@link Refusal} that says what is wrong with the preferences. */
  public static SolveOptions options() {
    IPreferenceStore store = store();
    double limit = store.getDouble(TIME_LIMIT);
    return SolveOptions.DEFAULT
        .withGap(store.getDouble(GAP_PERCENT) / 100)
        .withTimeLimit(limit > 0 ? limit : Double.POSITIVE_INFINITY)
        .withFormulation(Formulation.parse(store.getString(FORMULATION)))
        .withBackend(
            new Backend(
                store.getString(SOLVER),
                Optional.of(store.getString(JSCIPOPT))
                    .filter(folder -> !folder.isBlank())
                    .map(Path::of)));
  }

  @Override
  public void initializeDefaultPreferences() {
    IPreferenceStore store = store();
    store.setDefault(GAP_PERCENT, 100 * SolveOptions.DEFAULT.gap());
    store.setDefault(TIME_LIMIT, 0.0);
    store.setDefault(FORMULATION, SolveOptions.DEFAULT.formulation().keyword());
    store.setDefault(SOLVER, Backend.SCIP.name());
  }
}
