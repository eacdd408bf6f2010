package org.procura.ui.scenarios.history;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jface.wizard.IWizardPage;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.ProcurementCase;

/** A wizard that fits a case to history, and ends with the pages of the plants and the shapes. */
abstract class FittingWizard extends FilesWizard {
  private static final int MOST_PLANTS = 4;

  private ShapesStep shapes;

  /** Does the work of Finish, with the shapes if any are wanted. */
  abstract boolean finish(Consumer<ProcurementCase> change);

  /**
   * Adds the pages of the plants and of the shapes.
   *
   * @param wanted whether to keep shapes even without a plant, unless the user says otherwise
   * @param realised whether they become the hours of realised years only
   * @param present the case whose shapes they join or replace; may be null
   */
  final void addShapes(BooleanSupplier wanted, boolean realised, ProcurementCase present) {
    for (int plant = 0; plant < MOST_PLANTS; plant++) {
      addFiles(List.of(HistoryUse.PLANT), true);
    }
    shapes = new ShapesStep(this, wanted, realised, present);
    addPage(shapes);
  }

  /** A further plant's page is passed over unless it is asked for, or has files. */
  @Override
  public final IWizardPage getNextPage(IWizardPage page) {
    IWizardPage next = super.getNextPage(page);
    boolean skips =
        page instanceof FilesPage own
            && own.kind() == Kind.OUTPUT
            && !own.wantsAnother()
            && next instanceof FilesPage other
            && other.isPageComplete()
            && other.result().isEmpty();
    return skips ? shapes : next;
  }

  @Override
  public final boolean performFinish() {
    if (turnsToUnseen()) {
      return false;
    }
    List<FilesPreview> results = results();
    boolean keeps = shapes != null && shapes.isWanted();
    Optional<Consumer<ProcurementCase>> hours = keeps ? shapes.change() : Optional.of(root -> {});
    boolean done =
        hours.isPresent()
            && finish(
                root -> {
                  results.forEach(result -> result.applyTo(root));
                  hours.get().accept(root);
                });
    if (done) {
      remember();
    }
    return done;
  }

  @Override
  public final boolean canFinish() {
    return super.canFinish()
        && (results().stream().anyMatch(result -> result.fit() != null)
            || !results().isEmpty() && shapes != null && shapes.isWanted());
  }
}
