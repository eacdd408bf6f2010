package org.procura.history.layout;

import java.util.regex.Pattern;

/** What headers and labels mean, in the languages of the main markets. */
public enum HeaderWords {
  HOUR("hours?|hr|he|h|ora|ore|stunde|std|heure|hora|uur|timme|godzina|hodina|tunti"),
  DATE("date|data|datum|fecha|datetime|timestamp|time|unix|epoch|dato"),
  TIME("time|orario|zeit|uhrzeit|tijd|tijdstip"),
  MINUTE("minutes?|min|minut[oi]"),
  SLOT(
      "periodo?|p[ée]riode|per[ií]odo|intervall?o?|slot|quarter|quarto|qh|viertelstunde|ptu|isp|mtu|sp"),
  YEAR("year|anno|jahr|ann[ée]e|a[ñn]o|jaar"),
  MONTH("month|mese|annomese|monat|mois|m[eê]s|maand"),
  DAY("day|giorno|tag|jour|d[ií]a|dag"),
  START("start|starting|begin|beginning|beginn|from|von|van|inizio|dalle|d[ée]but|desde"),
  END("end|ending|ended|ende|to|until|bis|tot|fine|alle|fin|hasta"),
  PRICE(
      "prices?|prezz[oi]|\\p{L}*preis|prix|precio|pre[çc]o|\\p{L}*prijs|\\p{L}*pris|cena|hinta|rrp"),
  VOLUME("volum\\p{L}*|quantit\\p{L}+|menge|wolumen"),
  COST("costs?|costo|coste|kosten|co[uû]t|importo|importe|betrag|spesa|charges?"),
  TOTAL("totals?|totale|totaal|sum|summe|somma|gesamt\\p{L}*|subtotal|mean|average|avg"),
  /** A name or a number that tells one meter from another. */
  METER(
      "id|no|nr|number|serial|meter|mprn|mpan|ean|pod|pdl|prm|cups|nmi|code|account|z[äa]hler\\p{L}*|matricola|site"),
  STATUS("\\p{L}*status|quality|qualit[yäéà]t?|flag|version|stato|estado|statut|dst"),
  /** A part of one meter's count, such as its night hours. */
  REGISTER(
      "register|registro|fascia|band|tariff?|day|night|dag|nacht|tag|jour|nuit|peak|offpeak|shoulder|controlled|normaal|laag|dal|piek|punta|llano|valle|ponta|cheias?|vazio|[hn]t|h[pc]|[tfp] ?[1-6]|f23|1\\.8\\.[1-9]"),
  /** A meter's running total. */
  INDEX("readings?|index|lettur[ae]|lectura|leitura|z[äa]hlerstand|meterstand|cumulative"),
  /** The size of a plant or a connection, whose unit is not that of the values. */
  CAPACITY(
      "capacity|size|nominal|rated|installed|contract\\p{L}*|impegnata|disponibile|souscrite|[km]wp"),
  ALTERNATING("ac"),
  DIRECT("dc");

  private final Pattern pattern;

  HeaderWords(String alternatives) {
    pattern = pattern(alternatives);
  }

  /** Whether one of the words stands in the text. */
  public boolean in(String text) {
    return pattern.matcher(split(text)).find();
  }

  /** Whether the text is one of the words, and nothing else. */
  public boolean is(String text) {
    return pattern.matcher(text.replaceAll("[:.]$", "")).matches();
  }

  /** Whether a user's words stand in a text as whole words. */
  public static boolean contains(String text, String words) {
    return Pattern.compile("(?iu)(?<![\\p{L}\\d])" + Pattern.quote(words) + "(?![\\p{L}\\d])")
        .matcher(text)
        .find();
  }

  /** Sets the words of a name such as HourEnding apart. */
  static String split(String name) {
    return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})(?!(?<=k)[WV])", " ");
  }

  /** The h of kW/h and kW h is no hour. */
  static Pattern pattern(String alternatives) {
    return Pattern.compile(
        "(?iu)(?<!\\p{L})(?!(?<=/|w[ ·.*-])h(?!\\p{L}))(?:" + alternatives + ")(?!\\p{L})");
  }
}
