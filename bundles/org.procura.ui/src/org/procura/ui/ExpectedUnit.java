package org.procura.ui;

import org.procura.base.Refusal;
import org.procura.model.edit.Names;
import org.procura.model.meta.Dimension;
import org.procura.model.money.MoneyFormat;
import org.procura.model.notation.Measure;
import org.procura.model.notation.NumberText;
import org.procura.model.notation.WrittenCurrency;

/** The unit of a field or a column. A number may be typed or pasted with it, but with no other. */
public record ExpectedUnit(Dimension dimension, MoneyFormat money) {
  /** Such as "£/MWh"; empty for a plain number. */
  public String label() {
    return dimension.unit(money);
  }

  /**
   * Reads a typed number, or a formula after an equals sign. Throws a {@link Refusal} that says why
   * it cannot.
   */
  public double read(String text, LocaleNumbers numbers) {
    String bare = Names.clean(text);
    if (bare.startsWith("=")) {
      return Arithmetic.of(bare, numbers);
    }
    NumberText number = NumberText.parse(bare);
    if (number != null) {
      check(bare, number);
      bare = bare.replace(number.unit(), "");
    }
    return numbers.parse(bare).orElseThrow(() -> new Refusal(numbers.complaint(text)));
  }

  /** Throws a {@link Refusal} for a number in another unit or currency. */
  public void check(String text, NumberText number) {
    if (!number.unit().isEmpty() && !fits(number.unit())) {
      throw new Refusal(
          "\"" + text + "\" " + (label().isEmpty() ? "must have no unit" : "is not in " + label()));
    }
  }

  private boolean fits(String unit) {
    WrittenCurrency named = WrittenCurrency.of(unit);
    if (named != null) {
      return dimension.isMoney() && isOwn(named);
    }
    Measure measure = Measure.of(unit);
    if (measure == null || measure.factor() != 1) {
      return false;
    }
    return measure.isPrice()
        ? dimension.isMoney()
            && dimension != Dimension.MONEY
            && (measure.money() == null || isOwn(measure.money()))
        : dimension == (measure.unit().isEnergy() ? Dimension.ENERGY : Dimension.POWER);
  }

  private boolean isOwn(WrittenCurrency named) {
    return named.scale() == 1 && named.mayBe(money.code());
  }
}
