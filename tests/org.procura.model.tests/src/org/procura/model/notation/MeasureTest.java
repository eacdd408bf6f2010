package org.procura.model.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasureTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Hinta (snt/kWh)|10|EUR",
        "Preis (Rp./kWh)|10|CHF",
        "Unit rate (pence per kWh)|10|GBP",
        "p/kWh|10|GBP",
        "LBMP ($/MWHr)|1|USD",
        "Cena [zł/MWh]|1|PLN",
        "Price (EUR/MWhe)|1|EUR",
        "Pris øre/kWh|10|DKK",
        "price_eur_mwh|1|EUR",
        "PriceEURPerMWh|1|EUR",
        "euro cents / kW·h|10|EUR",
        "c€/kWh|10|EUR",
        "Kč/MWh|1|CZK",
        "Price in AUD $ per MWh|1|AUD",
        "c/kWh (AUD)|10|AUD",
        "Price EUR per kilowatt-hour|1000|EUR",
        "MAD/MWh|1|MAD",
        "Price per kWh|1000|",
        "Prezzo €/MWh|1|EUR",
        "Price [Euro/MWh]|1|EUR",
        "грн/МВт.год|1|UAH"
      })
  void readsAPriceWhole(String header, double factor, String code) {
    Measure measure = Measure.in(header);
    assertTrue(measure.isPrice());
    assertEquals(factor, measure.factor(), 1e-9);
    assertEquals(code, measure.money() == null ? null : measure.money().code());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Load (K Wh)|KWH",
        "Energy (kW h)|KWH",
        "Energy (kW·h)|KWH",
        "Consumo (kW/h)|KWH",
        "kW-hr|KWH",
        "MW.h|MWH",
        "kWh/h|KW",
        "P [W]|W",
        "W|W",
        "Power in W|W",
        "Wh|WH",
        "W·h|WH",
        "Usage_kWh|KWH",
        "EnergyMWh|MWH",
        "Kilowattstunden|KWH",
        "Power (watts)|W",
        "kWh/15min|KWH",
        "F1 kWh|KWH",
        "Energie / kWh|KWH",
        "Consumo real kWh|KWH",
        "CT kWh|KWH",
        "FR MW|MW",
        "Phase C kWh|KWH",
        "P kW|KW",
        "00:10 kWh|KWH"
      })
  void readsALoadWhole(String header, Unit unit) {
    assertEquals(Measure.load(unit), Measure.in(header));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Price (xyz/kWh)",
        "kEUR/MWh",
        "EUR/100kWh",
        "EUR/MW",
        "Energy (1000 kWh)",
        "kWh x 1000",
        "MWh (thousands)",
        "kWh/m2",
        "kWh/kWp",
        "G (W/m2)",
        "kWp",
        "kvarh",
        "kVA",
        "GJ",
        "TWh",
        "kW or kWh",
        "kWh per day"
      })
  void doubtsWhatItDoesNotUnderstand(String header) {
    assertNull(Measure.in(header));
    assertTrue(Measure.isUnclear(header));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SpotPriceDKK|DKK|1",
        "price_sek|SEK|1",
        "Rate (p)|GBP|0.01",
        "Price in £|GBP|1",
        "USD cents|USD|0.01",
        "All zones||",
        "Price (real)||",
        "Prices for Ron||",
        "Real time price||",
        "Price FR||",
        "Price (ESP)||",
        "EUR and GBP||"
      })
  void findsMoneyAmongWords(String header, String code, Double scale) {
    WrittenCurrency money = WrittenCurrency.in(header);
    assertEquals(code, money == null ? null : money.code());
    assertEquals(scale, money == null ? null : money.scale());
  }
}
