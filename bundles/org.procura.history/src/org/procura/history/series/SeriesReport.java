package org.procura.history.series;

import java.util.List;
import org.procura.base.text.Figures;
import org.procura.history.options.HistoryOptions.Kind;

/**
 * How one sheet was read, for a preview.
 *
 * @param description the column, unit, step and zone in words
 * @param columns the headers that could have been chosen instead
 * @param values how many values it holds, counting any that are repeated
 * @param figure over all those values, the mean price or the MWh
 * @param coarse whether they are for whole days or longer
 * @param typical whether their dates have no year
 * @param capacity the MW that the title gives a plant, or NaN
 */
public record SeriesReport(
    String place,
    String description,
    List<String> columns,
    int values,
    double figure,
    Kind kind,
    boolean coarse,
    boolean typical,
    double capacity) {
  /** The description with the count and the figure, to check against the file's own. */
  public String summary() {
    return description
        + "; "
        + Figures.count(values, "value")
        + (kind == Kind.PRICE
            ? " with a mean of " + Figures.fixed(figure, 4)
            : ", " + Figures.fixed(figure, 3) + " MWh in all rows");
  }
}
