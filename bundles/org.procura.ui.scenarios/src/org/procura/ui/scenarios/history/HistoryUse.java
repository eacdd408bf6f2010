package org.procura.ui.scenarios.history;

import java.util.List;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.model.LevelProcess;
import org.procura.model.calendar.Observation;
import org.procura.model.table.Quantity;
import org.procura.scenarios.Generators;
import org.procura.scenarios.fit.DatedHorizon;
import org.procura.scenarios.fit.DemandFit;
import org.procura.scenarios.fit.HistoryFit;
import org.procura.scenarios.fit.PriceFit;
import org.procura.scenarios.fit.RealisedFit;
import org.procura.scenarios.fit.SolarFit;

/** What a history is read for. */
enum HistoryUse {
  PRICES("Fit the price generator", Kind.PRICE),
  CONSUMPTION("Fit the demand generator", Kind.LOAD),
  SOLAR("Set the solar output", Kind.LOAD),
  REALISED_PRICES("Keep as realised years", Kind.PRICE),
  REALISED_DEMAND("Keep as realised years", Kind.LOAD),
  REVERTING_PRICES("Fit it as mean-reverting", Kind.PRICE),
  REVERTING_CONSUMPTION("Fit it as mean-reverting", Kind.LOAD),
  SHAPE_PRICES("Only for the shapes", Kind.PRICE),
  SHAPE_DEMAND("Only for the shapes", Kind.LOAD),
  PLANT("Only for the shapes", Kind.OUTPUT);

  private final String words;
  private final Kind kind;

  HistoryUse(String words, Kind kind) {
    this.words = words;
    this.kind = kind;
  }

  String words() {
    return words;
  }

  Kind kind() {
    return kind;
  }

  boolean changesGenerator() {
    return this != REALISED_PRICES && this != REALISED_DEMAND && !isShapeOnly();
  }

  boolean isShapeOnly() {
    return this == SHAPE_PRICES || this == SHAPE_DEMAND || this == PLANT;
  }

  /** What the files hold. Solar output is offered on the page of the load. */
  Kind reads() {
    return this == SOLAR ? Kind.OUTPUT : kind;
  }

  /** Null for a use that only feeds the shapes. */
  HistoryFit fit(List<Observation> history, List<String> leftOut, DatedHorizon frame) {
    LevelProcess process =
        this == PRICES || this == CONSUMPTION
            ? Generators.processes(this == PRICES ? Quantity.BUY_PRICE : Quantity.DEMAND).get(0)
            : LevelProcess.MEAN_REVERTING;
    return switch (this) {
      case PRICES, REVERTING_PRICES -> PriceFit.of(history, leftOut, frame, process);
      case CONSUMPTION, REVERTING_CONSUMPTION ->
          new DemandFit(history, leftOut, frame, process, null);
      case SOLAR -> new SolarFit(history, frame);
      case REALISED_PRICES -> new RealisedFit(history, Quantity.BUY_PRICE, frame);
      case REALISED_DEMAND -> new RealisedFit(history, Quantity.DEMAND, frame);
      case SHAPE_PRICES, SHAPE_DEMAND, PLANT -> null;
    };
  }
}
