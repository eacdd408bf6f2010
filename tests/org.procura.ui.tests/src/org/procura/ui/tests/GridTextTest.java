package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.base.Refusal;
import org.procura.model.meta.Dimension;
import org.procura.model.money.MoneyFormat;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.grid.Clipboards;
import org.procura.ui.grid.Grid;
import org.procura.ui.grid.GridPosition;
import org.procura.ui.grid.GridText;
import org.procura.ui.session.CaseSession;

/** Copy and paste as spreadsheets in several locales do it. */
class GridTextTest {
  @RegisterExtension final Bench bench = new Bench();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      en-GB | 1,234.5    | 1234.5
      en-GB | 1,234      | 1234
      en-GB | 12,5       | 12.5
      en-GB | 0,950      | 0.95
      en-GB | 42.27      | 42.27
      en-GB | £42.27     |
      en-GB | 4 ct/kWh   |
      en-GB | =104*1.02  | 106.08
      de-DE | =104*1,02  | 106.08
      en-GB | =2+3*-(4-1)/2 | -2.5
      en-GB | =80*(1+5%) | 84
      en-GB | =1/3*3     | 1
      en-GB | =1/0       |
      en-GB | =(1+2      |
      en-GB | =1 2       |
      en-GB | =A1*2      |
      en-GB | =          |
      it-IT | 1.234,5    | 1234.5
      it-IT | 1.234      | 1234
      it-IT | 1,234      | 1.234
      it-IT | 0.950      | 0.95
      it-IT | -42,27     | -42.27
      it-IT | 0,2%       | 0.002
      fr-FR | 1 234,5    | 1234.5
      de-CH | 1’234.5    | 1234.5
      de-DE | 1,5E-03    | 0.0015
      it-IT | 1,234.5    |
      en-GB | 1.2.3      |
      en-GB | 12 5       |
      en-GB | NaN        |
      """)
  void readsNumbersAsTheLocaleWritesThem(String locale, String text, Double expected) {
    DoubleSupplier read =
        () ->
            new ExpectedUnit(Dimension.PRICE, MoneyFormat.EURO)
                .read(text, new LocaleNumbers(Locale.forLanguageTag(locale)));
    if (expected == null) {
      assertThrows(Refusal.class, read::getAsDouble);
    } else {
      assertEquals(expected, read.getAsDouble());
    }
  }

  @Test
  void copiesInTheLocaleAndGuardsFormulas() {
    String text =
        new GridText(new LocaleNumbers(Locale.ITALY))
            .copy(List.of(Arrays.asList("=1+1", 1234.5, null, -0.002)));
    assertEquals("'=1+1\t1234,5\t\t-0,002", text.strip());
  }

  @Test
  void aBadPasteChangesNothingAndSaysWhere() throws Exception {
    CaseSession session = bench.open(Bench.reference("tiny"));
    Grid grid = Widgets.first(bench.page("Scenarios"), Grid.class);
    Map<String, String> complaints =
        Map.of(
            "a\t0.2\nb\tn/a\n", "Row 2, column 2 of the copied cells: \"n/a\" is not a number",
            "s2\n", "Two scenarios would be called \"s2\"",
            "a\t1\t1\t1\t1\t1\t1\n", "1 row by 7 columns do not fit");
    complaints.forEach(
        (text, complaint) -> {
          grid.select(new GridPosition(0, 0), new GridPosition(0, 0));
          Clipboards.write(text);
          grid.paste();
          assertTrue(grid.complaint().startsWith(complaint), grid.complaint());
        });
    assertFalse(session.commands().canUndo());

    grid.select(new GridPosition(0, 1), new GridPosition(1, 2));
    bench.editor().setFocus();
    grid.copy();
    assertEquals(List.of("0.2\t91", "0.19\t119"), Clipboards.read().orElseThrow().lines().toList());
  }
}
