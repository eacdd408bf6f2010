package org.procura.tables.offers;

import java.util.Map;
import org.procura.model.meta.Field;
import org.procura.model.source.SourceKind;

/** What the form tells a supplier, who knows the trade and not Procura. */
final class FormHelp {
  /** By table. Any other has the words of its kind. */
  private static final Map<String, String> TITLES =
      Map.of(
          "contracts",
              "A fixed price with a least and a most volume. Name each here, and price it on the sheet contract-terms.",
          "contract-terms",
              "Their prices and volumes: a row for each line of the sheet Periods, from which they can be copied.",
          "supply-prices",
              "A row only where a price or spread differs from that on the sheet supplies.");

  /** By column, or by table and column. Any other has the words of its field. */
  private static final Map<String, String> COLUMNS =
      Map.ofEntries(
          Map.entry("offer", "Your company and the product."),
          Map.entry("contract", "Your company and the product."),
          Map.entry("contract-terms contract", "As on the sheet contracts."),
          Map.entry("supply-prices offer", "As on the sheet supplies."),
          Map.entry("period", "When it is delivered. Choose from the list."),
          Map.entry("block", "The hours of the day and the week. Choose from the list."),
          Map.entry(
              "blocks",
              "Base or peak? Base is every hour. The sheet Read me gives the others' hours."),
          Map.entry("first_period", "Delivery from, such as 2027-01, Q1 2027 or Cal-27."),
          Map.entry("last_period", "Delivery to, inclusive."),
          Map.entry(
              "supplies first_period", "Delivery from. Blank means the start of the request."),
          Map.entry(
              "supplies last_period",
              "Delivery to, inclusive. Blank means the end of the request."),
          Map.entry("total_min", "The least energy that we must take over the whole term."),
          Map.entry("total_max", "The most energy that we may take over the whole term."),
          Map.entry("min", "The least energy that we must take in these hours."),
          Map.entry("max", "The most energy that we may take in these hours."),
          Map.entry("max_mw", "The most that you offer, in MW."),
          Map.entry("min_mw", "The least that you would sell, in MW."),
          Map.entry(
              "group", "Give alternatives the same word here, if we may sign only one of them."),
          Map.entry("valid_until", "The last day on which your quote holds."),
          Map.entry(
              "side",
              "Leave blank to sell to us. Choose sell if you bid for power that we sell back."),
          Map.entry(
              "index",
              "Which spot price counts: each hour's, its mean in each time block, or its mean over the period."),
          Map.entry("supply-prices price", "The price or spread in these hours."),
          Map.entry("plant", "The kind of plant. Choose from the list."));

  private FormHelp() {}

  static String title(SourceKind<?> kind, String table) {
    return TITLES.getOrDefault(table, kind.help());
  }

  /** The field is null for a name, a period or a block. */
  static String column(String table, String column, Field field) {
    String own = COLUMNS.getOrDefault(table + " " + column, COLUMNS.get(column));
    return own != null ? own : field.label() + ". " + field.help();
  }
}
