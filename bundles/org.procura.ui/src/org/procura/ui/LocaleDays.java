package org.procura.ui;

import java.time.LocalDate;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;
import org.procura.base.Refusal;
import org.procura.base.text.NumberLocale;
import org.procura.model.edit.Names;
import org.procura.model.notation.DateText;

/** Days as people type them, and as a spreadsheet in the same locale copies them. */
public record LocaleDays(Locale locale) {
  public static LocaleDays current() {
    return new LocaleDays(NumberLocale.current());
  }

  /** Reads a day, or the word "today". Throws a {@link Refusal} that says why it cannot. */
  public LocalDate parse(String text) {
    String bare = Names.clean(text);
    if (bare.equalsIgnoreCase("today")) {
      return LocalDate.now();
    }
    DateText date = DateText.parse(bare);
    LocalDate day =
        date == null || !date.rest().matches("\\.?| +0?0:00(:00)?") ? null : reading(date, bare);
    if (day == null || day.getYear() < 1900 || day.getYear() > 2999) {
      throw new Refusal('"' + bare + "\" is no day such as 2027-04-30");
    }
    return day;
  }

  /** Where day and month could change places, the locale says which comes first. */
  private LocalDate reading(DateText date, String text) {
    if (date.dotted() || date.monthFirst() == null || date.monthFirst().equals(date.dayFirst())) {
      return date.dayFirst();
    } else if (date.dayFirst() == null) {
      return date.monthFirst();
    }
    String pattern =
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
    if (pattern.indexOf('y') < pattern.indexOf('d')) {
      throw new Refusal('"' + text + "\" may be " + date.dayFirst() + " or " + date.monthFirst());
    }
    return pattern.indexOf('d') < pattern.indexOf('M') ? date.dayFirst() : date.monthFirst();
  }
}
