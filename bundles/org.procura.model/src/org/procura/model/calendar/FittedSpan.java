package org.procura.model.calendar;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.base.text.Figures;
import org.procura.model.Generator;

/** The first and the last period of the history that a generator was fitted to. */
public record FittedSpan(DatedPeriod first, DatedPeriod last) {
  private static final Pattern ORIGIN =
      Pattern.compile("Fitted to the \\w+ of (\\S+) to (\\S+)\\..*", Pattern.DOTALL);

  /** Every format keeps it in the generator's origin. One that was not fitted has none. */
  public static Optional<FittedSpan> of(Generator generator) {
    Matcher origin = ORIGIN.matcher(Objects.toString(generator.getOrigin(), ""));
    return !origin.matches()
        ? Optional.empty()
        : DatedPeriod.parse(origin.group(1))
            .flatMap(
                first ->
                    DatedPeriod.parse(origin.group(2)).map(last -> new FittedSpan(first, last)));
  }

  /** The sentence that starts the origin of a fit to the load or to the prices. */
  public String origin(String subject) {
    return "Fitted to the " + subject + " of " + words() + ".";
  }

  /** Such as "2014-01 to 2016-12". */
  public String words() {
    return first.name() + " to " + last.name();
  }

  public boolean contains(DatedPeriod period) {
    return period.compareTo(first) >= 0 && period.compareTo(last) <= 0;
  }

  /**
   * A warning, without its full stop, if a horizon that ends with this period outruns the history.
   */
  public Optional<String> overreach(DatedPeriod end) {
    int length = first.until(last) + 1;
    int reach = last.until(end);
    String word = last.length().word();
    return reach <= length
        ? Optional.empty()
        : Optional.of(
            "the horizon ends "
                + Figures.count(reach, word)
                + " after a history of only "
                + Figures.count(length, word)
                + ", so its later scenarios rest more on assumptions than on data");
  }
}
