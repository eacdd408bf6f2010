package org.procura.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.procura.base.text.Figures;
import org.procura.base.text.Numbers;
import org.procura.model.money.MoneyFormat;

/** Numbers in files and for people. */
class NumbersTest {
  @Test
  void aNumberIsWrittenWithTheFewestDigitsThatReadBack() {
    Random random = new Random(5);
    for (int i = 0; i < 20_000; i++) {
      double scale = Math.pow(10, random.nextInt(28) - 12);
      double near =
          switch (i % 4) {
            case 0 -> random.nextGaussian() * scale;
            case 1 -> random.nextInt(100_000) * scale;
            case 2 -> scale;
            default -> Math.scalb(1.0, random.nextInt(90) - 40);
          };
      double value = near + (random.nextInt(5) - 2) * Math.ulp(near == 0 ? 1 : near);
      BigDecimal shortest =
          IntStream.rangeClosed(15, 17)
              .mapToObj(digits -> new BigDecimal(value).round(new MathContext(digits)))
              .filter(decimal -> Double.parseDouble(decimal.toString()) == value)
              .findFirst()
              .orElseThrow();
      assertEquals(shortest.stripTrailingZeros().toPlainString(), Numbers.plain(value));
    }
  }

  @Test
  void aDecimalIsReadAsJavaReadsIt() {
    Random random = new Random(7);
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(19), 0, 10).forEach(text::append);
      text.insert(random.nextInt(text.length() + 1), random.nextInt(5) > 0 ? "." : "");
      text.insert(0, random.nextBoolean() ? "-" : "");
      assertEquals(
          Double.parseDouble(text.toString()), Numbers.parse(text.toString()), text.toString());
    }
    for (String text : List.of("", "-", ".", "-.", "1.2.3", "1-", "--1", "1,5", "1f", "NaN", "٣")) {
      assertThrows(NumberFormatException.class, () -> Numbers.parse(text), text);
    }
  }

  @Test
  void plainTextReadsBackExactly() {
    Random random = new Random(3);
    for (int i = 0; i < 5000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12);
      assertEquals(value, Numbers.parse(Numbers.plain(value)));
      assertFalse(Numbers.plain(value).contains("E"));
    }
    assertEquals("200000000000000000000000", Numbers.plain(2e23));
    assertEquals("0.002", Numbers.plain(0.002));
    assertEquals("0", Numbers.plain(-0.0));
  }

  @Test
  void roundingNeverClaimsAllOrNone() {
    assertEquals(">99.99%", Figures.percent(0.999_99, 2));
    assertEquals("<0.1%", Figures.percent(1e-6, 1));
    assertEquals("100%", Figures.percent(1, 2));
    assertEquals("€0", MoneyFormat.EURO.amount(-0.2));
    assertEquals("-€1,234.57", MoneyFormat.EURO.exact(-1234.567));
  }
}
