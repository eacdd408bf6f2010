package org.procura.history.layout;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.model.notation.DateText;

/** Finds the day of delivery among the words above a table that has no column of dates. */
public final class TitleDate {
  private static final Pattern WORD_START = Pattern.compile("(?<![\\p{L}\\d./-])[\\p{L}\\d]");
  private static final Pattern DELIVERY =
      HeaderWords.pattern("deliver\\p{L}*|liefer\\p{L}*|livraison|livrare|consegna|entrega|flusso");
  private static final Pattern ISSUE =
      HeaderWords.pattern(
          "issued?|emisi[óo]n|emiss\\p{L}+|created|generated|printed|publi\\p{L}+|pubblic\\p{L}+|updated|exported|erstellt|stand|trading|auction date");

  private TitleDate() {}

  /** The days that a title may mean. A date of issue is none of them. */
  public static List<DateColumns.Titled> in(List<List<String>> title) {
    Map<Integer, Map<List<LocalDate>, DateColumns.Titled>> ranks = new TreeMap<>();
    for (List<String> row : title) {
      String text = String.join(" ; ", row);
      int from = 0;
      for (Matcher start = WORD_START.matcher(text); start.find(); ) {
        String tail = text.substring(start.start(), Math.min(text.length(), start.start() + 40));
        DateText date = start.start() < from ? null : DateText.parse(tail);
        if (date != null) {
          int end = start.start() + tail.length() - date.rest().length();
          String lead = text.substring(from, end);
          int rank = DELIVERY.matcher(lead).find() ? 0 : ISSUE.matcher(lead).find() ? 2 : 1;
          ranks
              .computeIfAbsent(rank, key -> new LinkedHashMap<>())
              .putIfAbsent(
                  Arrays.asList(date.dayFirst(), date.monthFirst()),
                  new DateColumns.Titled(
                      new DateText(date.dayFirst(), date.monthFirst(), date.dotted(), ""),
                      text.substring(start.start(), Math.max(start.start(), end))));
          from = Math.max(start.start(), end);
        }
      }
    }
    ranks.remove(2);
    return ranks.values().stream()
        .findFirst()
        .map(days -> List.copyOf(days.values()))
        .orElse(List.of());
  }

  /** The one year that a title names, or 0. */
  public static int year(String title) {
    List<String> years =
        Pattern.compile("(?<![\\d.,])20[0-4]\\d(?![.,]?\\d)")
            .matcher(title)
            .results()
            .map(MatchResult::group)
            .distinct()
            .toList();
    return years.size() == 1 ? Integer.parseInt(years.get(0)) : 0;
  }
}
