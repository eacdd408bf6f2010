package org.procura.ui.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.procura.base.Refusal;
import org.procura.base.text.Figures;
import org.procura.model.meta.Dimension;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;

/** Raises or lowers the numbers of a grid's selection by a percentage. */
final class PercentRaise {
  private PercentRaise() {}

  /** Asks for the percentage, and gives the new values. There are none after a cancel. */
  static Map<GridPosition, Object> ask(GridModel model, List<GridPosition> selection) {
    List<GridPosition> numbers =
        selection.stream().filter(at -> model.value(at) instanceof Double).toList();
    // Whole rows bring probabilities and weights along, which nobody means.
    List<GridPosition> measured =
        numbers.stream().filter(at -> model.dimension(at.column()) != Dimension.NONE).toList();
    List<GridPosition> cells = measured.isEmpty() ? numbers : measured;
    if (cells.isEmpty()) {
      throw new Refusal("Select the numbers to raise first.");
    }
    InputDialog dialog =
        new InputDialog(
            Ui.shell(),
            "Raise by a Percentage",
            "Raise "
                + Figures.count(cells.size(), "number")
                + " by this many percent. With a minus, they are lowered.",
            "",
            text ->
                percent(text).isPresent()
                    ? null
                    : "Enter a number such as " + LocaleNumbers.current().format(2.5) + ".");
    if (dialog.open() != Window.OK) {
      return Map.of();
    }
    BigDecimal factor =
        BigDecimal.ONE.add(
            BigDecimal.valueOf(percent(dialog.getValue()).orElseThrow()).movePointLeft(2));
    return cells.stream()
        .collect(
            Collectors.toMap(
                Function.identity(),
                at ->
                    factor
                        .multiply(
                            BigDecimal.valueOf((Double) model.value(at)), MathContext.DECIMAL64)
                        .doubleValue()));
  }

  private static OptionalDouble percent(String text) {
    return LocaleNumbers.current().parse(text.replace("%", ""));
  }
}
