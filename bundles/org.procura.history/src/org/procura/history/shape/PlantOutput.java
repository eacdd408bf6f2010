package org.procura.history.shape;

import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.history.History;
import org.procura.history.clock.Reading;
import org.procura.history.series.SeriesReport;
import org.procura.model.edit.Names;
import org.procura.model.table.ShapeTable;

/**
 * What a plant produced.
 *
 * @param capacity the MW that produced it; NaN to take what the file's title says
 */
public record PlantOutput(String name, double capacity, History history) {
  /** A meter's quarter hour may pass the rated power by a little. */
  private static final double OVERSHOOT = 1.05;

  /** Even a poor roof reaches this share of its rated power on some day. */
  private static final double LOW_PEAK = 0.2;

  /** Throws a {@link Refusal} for a name or a capacity that cannot be. */
  public PlantOutput {
    name = Names.clean(name);
    if (name.isEmpty()
        || Stream.concat(ShapeTable.RESERVED.stream(), Stream.of("shape", "period", "block"))
            .anyMatch(name::equalsIgnoreCase)) {
      throw new Refusal("A plant needs a name of its own, such as solar, and not \"" + name + "\"");
    }
    capacity = Double.isNaN(capacity) ? history.sources().get(0).capacity() : capacity;
    double peak = peak(history);
    if (!(capacity > 0 && Double.isFinite(capacity))) {
      throw new Refusal(
          "State the capacity of \""
              + name
              + "\" in MW, above 0. Its output peaks at "
              + Figures.upTo(peak, 3)
              + " MW");
    }
    if (peak > OVERSHOOT * capacity) {
      throw new Refusal(
          "The output of \""
              + name
              + "\" reaches "
              + Figures.upTo(peak, 3)
              + " MW, above its capacity of "
              + Figures.upTo(capacity, 3)
              + " MW. Check the capacity and the unit");
    }
  }

  /** The output of one MW, from 0 to 1. A plant's own use at night counts as nothing. */
  double share(double output) {
    return Math.max(0, Math.min(1, output / capacity));
  }

  boolean isTypical() {
    return history.sources().stream().anyMatch(SeriesReport::typical);
  }

  Optional<String> doubt() {
    return Optional.of(peak(history))
        .filter(peak -> peak < LOW_PEAK * capacity)
        .map(
            peak ->
                "The output of \""
                    + name
                    + "\" never passes "
                    + Figures.percent(peak / capacity, 1)
                    + " of its capacity. Check the capacity and the unit");
  }

  private static double peak(History history) {
    return history.readings().stream().mapToDouble(Reading::value).max().orElse(0);
  }
}
