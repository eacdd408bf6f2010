package org.procura.history.view;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.procura.history.layout.TitleDate;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DateText;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.Row;

/**
 * Days across the page that have no year, such as "Tue 03/06". The title gives the year. Their
 * weekdays, or else their nearness to each other, tell the day from the month.
 *
 * @param near a day of the title, or the middle of its year
 */
record HeaderDays(LocalDate near, DateOrder order, String evidence) {
  private static final Pattern DAY =
      Pattern.compile("(?:(\\p{L}{2,14})\\.?,? +|(?=.*(?:/|\\.$)))(\\d\\d?)[/.](\\d\\d?)\\.?");

  private static final List<Locale> LANGUAGES =
      Stream.of("en", "it", "de", "fr", "es", "pt", "nl", "pl", "sv", "fi")
          .map(Locale::forLanguageTag)
          .toList();

  /** Nothing if no row has such days, or no title has their year. */
  static Optional<HeaderDays> in(List<Row> head) throws Ambiguity {
    for (int i = 1; i < head.size(); i++) {
      List<String> days =
          head.get(i).texts().stream().skip(1).filter(text -> DAY.matcher(text).matches()).toList();
      Optional<LocalDate> near = days.size() > 1 ? near(head.subList(0, i)) : Optional.empty();
      if (near.isPresent()) {
        String evidence =
            days.stream().allMatch(text -> Character.isLetter(text.charAt(0)))
                ? "their weekdays agree"
                : "they then follow each other";
        Row row = head.get(i);
        return Optional.of(
            Stream.of(DateOrder.values())
                .map(order -> new HeaderDays(near.get(), order, evidence))
                .filter(reading -> days.stream().allMatch(text -> reading.day(text) != null))
                .min(
                    Comparator.comparing(
                        reading ->
                            Math.abs(
                                ChronoUnit.DAYS.between(
                                    reading.day(days.get(0)), reading.day(days.get(1))))))
                .orElseThrow(
                    () ->
                        new Ambiguity(
                            Ambiguity.Topic.LAYOUT,
                            row.place()
                                + ": the days "
                                + Row.list(days)
                                + " do not fit the year of the title; write them with their own")));
      }
    }
    return Optional.empty();
  }

  /**
   * The day that a header names, in the nearest year; null if it names none, or another weekday.
   */
  LocalDate day(String text) {
    Matcher parts = DAY.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    return IntStream.rangeClosed(near.getYear() - 1, near.getYear() + 1)
        .mapToObj(year -> DateText.parse(parts.group(2) + "/" + parts.group(3) + "/" + year))
        .filter(Objects::nonNull)
        .map(date -> date.in(order))
        .filter(Objects::nonNull)
        .min(Comparator.comparing(day -> Math.abs(ChronoUnit.DAYS.between(near, day))))
        .filter(day -> parts.group(1) == null || isCalled(day, parts.group(1)))
        .orElse(null);
  }

  ReadingDecision decision(String place) {
    return ReadingDecision.inferred(
        place,
        Ambiguity.Topic.DATE,
        "the headers are days around "
            + near
            + ", "
            + (order == DateOrder.DAY_FIRST ? "day" : "month")
            + " first",
        evidence);
  }

  private static boolean isCalled(LocalDate day, String word) {
    return LANGUAGES.stream()
        .anyMatch(
            language ->
                day.getDayOfWeek()
                    .getDisplayName(TextStyle.FULL, language)
                    .regionMatches(true, 0, word, 0, word.length()));
  }

  private static Optional<LocalDate> near(List<Row> title) {
    List<List<String>> texts = title.stream().map(Row::texts).toList();
    int year = TitleDate.year(texts.toString());
    return TitleDate.in(texts).stream()
        .map(day -> Objects.requireNonNullElse(day.date().dayFirst(), day.date().monthFirst()))
        .findFirst()
        .or(() -> year == 0 ? Optional.empty() : Optional.of(LocalDate.of(year, 7, 2)));
  }
}
