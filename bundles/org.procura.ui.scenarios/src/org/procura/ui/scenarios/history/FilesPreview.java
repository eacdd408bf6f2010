package org.procura.ui.scenarios.history;

import java.nio.file.Path;
import java.util.List;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.history.History;
import org.procura.history.options.HistoryOptions;
import org.procura.history.shape.PlantOutput;
import org.procura.model.ProcurementCase;
import org.procura.model.money.MoneyFormat;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.scenarios.fit.HistoryFit;

/**
 * How far reading and fitting some files got.
 *
 * @param history null if the files could not be read
 * @param fit null if they could not be read or fitted, or only feed the shapes
 * @param plant null unless they are a plant's output that could be read and scaled
 * @param failure what stopped it, or null
 */
record FilesPreview(
    Request request, History history, HistoryFit fit, PlantOutput plant, Exception failure) {

  /**
   * All that a preview depends on.
   *
   * @param capacity that of the plant, in MW; NaN if none is stated
   */
  record Request(
      List<Path> files,
      HistoryOptions options,
      DatedHorizon frame,
      HistoryUse use,
      List<String> leftOut,
      String plant,
      double capacity) {
    boolean readsAs(Request other) {
      return files.equals(other.files)
          && options.equals(other.options)
          && frame.equals(other.frame);
    }
  }

  /** Does the slow work. The files are not read again if only the fit has to change. */
  static FilesPreview of(Request request, FilesPreview before) {
    History history = null;
    try {
      boolean known = before != null && before.history != null && request.readsAs(before.request);
      DatedHorizon frame = request.frame;
      history =
          known
              ? before.history
              : History.read(request.files, request.options, frame.schedule(), frame.length());
      DatedHorizon priced =
          history.currency() == null ? frame : frame.in(new MoneyFormat(history.currency()));
      return new FilesPreview(
          request,
          history,
          request.use.fit(history.without(request.leftOut), request.leftOut, priced),
          request.use == HistoryUse.PLANT
              ? new PlantOutput(request.plant, request.capacity, history)
              : null,
          null);
    } catch (InputException | Refusal e) {
      return new FilesPreview(request, history, null, null, e);
    }
  }

  MoneyFormat money() {
    return history == null || history.currency() == null
        ? request.frame.money()
        : new MoneyFormat(history.currency());
  }

  /** Writes the fit into a case, which takes the files' currency if it was open to any. */
  void applyTo(ProcurementCase root) {
    request.options.exchange().settle(root, history.currency());
    if (fit != null) {
      fit.applyTo(root);
    }
  }
}
