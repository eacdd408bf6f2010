package org.procura.tables.quotes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.fixtures.Checks.asked;
import static org.procura.fixtures.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.model.calendar.Product;
import org.procura.sheets.Ambiguity.Topic;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.ReadingNotes;

class ForwardTableTest {
  @TempDir Path folder;
  private final ReadingNotes notes = new ReadingNotes();

  /** Each quote as its block, its product and its price. */
  private List<String> read(String text, String rows) throws IOException {
    return ForwardTable.read(
            Files.writeString(folder.resolve("q.csv"), text),
            QuoteOptions.of(rows, new CurrencyExchange("EUR", false, null)),
            notes)
        .stream()
        .map(
            quote ->
                (quote.block()
                        + " "
                        + Product.parse(quote.period()).orElseThrow().name()
                        + " "
                        + quote.price())
                    .strip())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Cal-27|Cal-27",
        "CAL 2027|Cal-27",
        "YR-27|Cal-27",
        "Cal27|Cal-27",
        "2027|Cal-27",
        "Q2-27|Q2-27",
        "2Q27|Q2-27",
        "Q2 2027|Q2-27",
        "2027-Q2|Q2-27",
        "FPB M Jul-26|Jul-26",
        "Base Jul26|Jul-26",
        "luglio 2026|Jul-26",
        "2026-07|Jul-26",
        "BL Wk51-16|2016-W51",
        "Win-27|Win-27",
        "Summer 2027|Sum-27",
        "FPB D Sa13Jun-26|",
        "13/06/2026|",
        "2026-06-13|",
        "13 Jun 2026|",
        "WkEnd 25-26|",
        "H1 2027|H1-27",
        "Jan-Mar 27|Q1-27",
        "2184|",
        "Total|"
      })
  void knowsTheNamesOfProducts(String name, String product) {
    assertEquals(product, Product.parse(name).map(Product::name).orElse(null));
  }

  @Test
  void readsBaseAndPeakFromCodesColumnsOrTitles() throws IOException {
    List<String> both = List.of("Base Cal-27 80.0", "Peak Cal-27 95.0");
    assertEquals(
        both, read("Contract,Volume,Last,Settlement\nBL YR-27,5,1,80\nPL YR-27,6,2,95\n", null));
    assertEquals(both, read("Delivery;Base (ct/kWh);Peak (ct/kWh)\nCal-27;8;9,5\n", null));
    assertEquals(
        both,
        read(
            "Baseload\nName;Close;Change\nCal-27;80;1\nPeakload\nName;Close;Change\nCal-27;95;2\n",
            null));
    assertEquals(both, read("period,load type,price\nCal-27,Base,80\nCal-27,Peak,95\n", null));
    assertEquals(
        List.of("Peak Cal-27 95.0"), read("period,load type,price\nCal-27,Peak,95\n", null));
  }

  @Test
  void asksWhichOfTwoMarkets() throws IOException {
    String table =
        "Contrato,Descricao,Valor,Data\nFXB D Sa13Jun-26,13/06/2026,45.62,12/06/2026\nFXB YR-27,Ano 2027,63.10,12/06/2026\nFXB YR-28,Ano 2028,,12/06/2026\n";
    String text =
        "TABLE_PT\n"
            + table.replace("FXB", "FPB")
            + "\nTABLE_ES\n"
            + table.replace("FXB", "FTB").replace("63.10", "62.5");
    assertEquals(
        List.of("TABLE_PT", "TABLE_ES"), asked(Topic.ROWS, () -> read(text, null)).choices());
    assertEquals(List.of("Base Cal-27 63.1"), read(text, "PT"));
    assertEquals(List.of("Base Cal-27 62.5"), read(text, "FTB"));
    assertTrue(
        notes.warnings().stream().anyMatch(note -> note.contains("single days"))
            && notes.warnings().stream().anyMatch(note -> note.contains("no price")),
        notes.warnings().toString());
  }

  @Test
  void refusesWhatIsUnclear() {
    asked(Topic.COLUMN, () -> read("Product,Bid,Ask\nCal-27,80,81\n", null));
    asked(Topic.RATE, () -> read("Product,Settlement (£/MWh)\nCal-27,80\n", null));
    refused(() -> read("period,price\nCal-27,80\n2027,81\n", null), "line 3", "duplicate");
    refused(() -> read("a,b\nc,1\n", null), "no prices of products");
  }
}
