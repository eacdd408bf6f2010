package org.procura.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.procura.base.text.Figures;
import org.procura.base.text.Numbers;
import org.procura.model.money.MoneyFormat;

/** Numbers in files and for people. */
class NumbersTest {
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
