package org.procura.ui.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.procura.base.Refusal;
import org.procura.model.edit.Names;
import org.procura.model.notation.DecimalMark;
import org.procura.model.notation.NumberText;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.LocaleNumbers;

/** The numbers of one paste. Like those of a file, they share one decimal mark. */
final class PastedNumbers {
  private final LocaleNumbers locale;
  private final Map<GridPosition, NumberText> numbers = new HashMap<>();
  private DecimalMark proved;
  private String proof;
  private String doubt;

  PastedNumbers(LocaleNumbers locale) {
    this.locale = locale;
  }

  /** Throws a {@link Refusal} for no number, or one in another style than before. */
  void add(GridPosition at, String text, ExpectedUnit unit) {
    String bare = Names.clean(text);
    NumberText number = NumberText.parse(bare);
    if (number == null) {
      throw new Refusal(locale.complaint(text));
    }
    unit.check(bare, number);
    if (number.doubtful()) {
      doubt = doubt == null ? bare : doubt;
    } else if (proved == null) {
      proved = number.mark();
      proof = bare;
    } else if (number.mark() != null && number.mark() != proved) {
      throw new Refusal("\"" + bare + "\" has another decimal mark than \"" + proof + "\"");
    }
    numbers.put(at, number);
  }

  /** Asks for the mark only if some number depends on it, and none shows it. */
  Map<GridPosition, Double> values(Function<String, DecimalMark> ask) {
    DecimalMark mark = proved == null && doubt != null ? ask.apply(doubt) : proved;
    Map<GridPosition, Double> values = new HashMap<>();
    numbers.forEach(
        (at, number) ->
            values.put(
                at,
                number.doubtful() && number.mark() != mark
                    ? Math.rint(1000 * number.value())
                    : number.value() + 0.0));
    return values;
  }
}
