package org.procura.tables.quotes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.procura.base.InputException;
import org.procura.history.layout.HeaderWords;
import org.procura.model.calendar.Product;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;

/** Picks the quotes of one market from a file that may hold several. */
record MarketChoice(Path file, String wanted, ReadingNotes notes) {

  /** The quotes that have the wanted words, with no product twice. */
  List<WrittenQuote> from(List<WrittenQuote> all) throws InputException {
    List<WrittenQuote> chosen = new ArrayList<>();
    for (WrittenQuote each : all) {
      if (wanted == null
          || each.words().stream().anyMatch(word -> HeaderWords.contains(word, wanted))) {
        chosen.add(each);
      } else {
        notes
            .account()
            .passOver(each.sheet().place(), "not asked for", "quote", 1, each.quote().price());
      }
    }
    if (chosen.isEmpty()) {
      List<String> markets = markets(rivals(all));
      throw new Ambiguity(
          Ambiguity.Topic.ROWS,
          file
              + ": no quote has the words "
              + Row.quote(wanted)
              + (markets.isEmpty() ? "" : ". There are " + Row.list(markets)),
          markets);
    }
    List<WrittenQuote> understood = understood(chosen);
    List<WrittenQuote> rivals = rivals(understood);
    if (!markets(rivals).isEmpty()) {
      throw new Ambiguity(
          Ambiguity.Topic.ROWS,
          file + ": the same products are quoted several times, for " + Row.list(markets(rivals)),
          markets(rivals));
    } else if (rivals.size() > 1) {
      throw new InputException(
          rivals.get(1).quote().place(),
          "duplicate: this product is in " + rivals.get(0).quote().place() + " already");
    }
    return understood;
  }

  /**
   * An unknown word in a name is a market if the user asks for it, or if every name has the same.
   * Beside names without one, it makes another product.
   */
  private List<WrittenQuote> understood(List<WrittenQuote> quotes) throws Ambiguity {
    Map<Boolean, List<WrittenQuote>> known =
        quotes.stream()
            .collect(
                Collectors.partitioningBy(
                    each ->
                        each.strangeMarket().isEmpty()
                            || wanted != null
                                && HeaderWords.contains(wanted, each.strangeMarket())));
    if (!known.get(true).isEmpty()) {
      known
          .get(false)
          .forEach(
              each ->
                  notes
                      .account()
                      .leaveOut(
                          each.sheet().place(),
                          SettlementSheet.UNKNOWN_WORD,
                          "quote",
                          Row.quote((each.strange() + " " + each.quote().period()).strip()),
                          each.quote().price()));
      return known.get(true);
    }
    List<String> markets = quotes.stream().map(WrittenQuote::strangeMarket).distinct().toList();
    if (markets.size() > 1) {
      throw new Ambiguity(
          Ambiguity.Topic.ROWS,
          file + ": the products' names have words that may be markets: " + Row.list(markets),
          markets);
    }
    notes.decide(
        ReadingDecision.assumed(
                file.toString(),
                Ambiguity.Topic.ROWS,
                Row.quote(markets.get(0)) + " only names a market")
            .unless(
                markets.get(0),
                "",
                "If it changes the hours or the goods, none of the quotes is for plain power"));
    return quotes;
  }

  /** The quotes of the product that has most. */
  private static List<WrittenQuote> rivals(List<WrittenQuote> quotes) {
    return quotes.stream()
        .collect(
            Collectors.groupingBy(
                each ->
                    List.of(
                        Product.parse(each.period()).map(Product::name).orElse(each.period()),
                        each.quote().block().toLowerCase(Locale.ROOT).replaceFirst("^base$", "")),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .max(Comparator.comparing(List::size))
        .orElseThrow();
  }

  /** The first words that tell rivals apart; none if no words do. */
  private static List<String> markets(List<WrittenQuote> rivals) {
    return IntStream.range(0, rivals.stream().mapToInt(each -> each.words().size()).min().orElse(0))
        .mapToObj(i -> rivals.stream().map(each -> each.words().get(i)).distinct().toList())
        .filter(words -> words.size() > 1 && !words.contains(""))
        .findFirst()
        .orElse(List.of());
  }
}
