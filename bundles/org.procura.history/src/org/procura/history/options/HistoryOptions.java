package org.procura.history.options;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.procura.base.Refusal;
import org.procura.model.notation.DateOrder;
import org.procura.model.notation.DecimalMark;
import org.procura.model.notation.Measure;
import org.procura.sheets.CurrencyExchange;
import org.procura.sheets.Row;

/**
 * What the user says about history files. Whatever is null is told from the files, or asked.
 *
 * @param split how to share out daily or longer values that cover several cells
 */
public record HistoryOptions(
    Kind kind,
    Selection selection,
    Notation notation,
    Cleaning cleaning,
    CurrencyExchange exchange,
    Split split) {
  /** What the values are. */
  public enum Kind {
    PRICE,
    LOAD,
    /** What a plant produces. */
    OUTPUT
  }

  /** Which end of its interval a time stamp marks. */
  public enum Stamps {
    START,
    END
  }

  /** Whether a meter gives the energy of each interval, or its running total. */
  public enum Readings {
    INTERVAL,
    CUMULATIVE
  }

  /**
   * Which values to read.
   *
   * @param columns of the values, which are added up if there are several; empty to find them
   * @param rows keeps only the rows that have a field with this text, such as a meter's number
   */
  public record Selection(String sheet, List<String> columns, String rows, Pointing pointing) {
    public static final Selection ANY = new Selection(null, null, null);

    public Selection(String sheet, String column, String rows) {
      this(sheet, Stream.ofNullable(column).toList(), rows, Pointing.NONE);
    }
  }

  /**
   * Where the parts of a table are, for a layout that is not recognised.
   *
   * @param headerRow the line of the headers, or 0 if there are none
   * @param time the columns of the date and the time, by header or as #1
   * @param timeFormat a pattern of {@link DateTimeFormatter} for those fields, joined by blanks
   */
  public record Pointing(Integer headerRow, List<String> time, String timeFormat) {
    public static final Pointing NONE = new Pointing(null, List.of(), null);

    /** Throws a {@link Refusal} for choices that cannot be followed. */
    public Pointing {
      if (headerRow != null && headerRow < 0) {
        throw new Refusal("The header row is counted from 1, and is 0 if there is none");
      }
      if (timeFormat != null && time.isEmpty()) {
        throw new Refusal("A time format needs the columns of the time as well");
      }
      if (timeFormat != null) {
        formatter(timeFormat);
      }
    }

    /** The format, ready for use. */
    public static DateTimeFormatter formatter(String pattern) {
      try {
        return new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern(pattern.replaceAll("(?<!')y(?=[^']*(?:'[^']*'[^']*)*$)", "u"))
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);
      } catch (IllegalArgumentException e) {
        throw new Refusal("Write the time format like dd.MM.yyyy HH:mm. " + e.getMessage(), e);
      }
    }
  }

  /**
   * How the files write things down.
   *
   * @param unit for prices, either the whole unit or only the energy that they are for
   */
  public record Notation(
      Measure unit,
      ZoneId zone,
      DateOrder dateOrder,
      DecimalMark decimalMark,
      Stamps stamps,
      Readings readings,
      Charset encoding) {
    public static final Notation UNSTATED = new Notation(null, null, null, null, null, null);

    public Notation(
        Measure unit,
        ZoneId zone,
        DateOrder dateOrder,
        DecimalMark decimalMark,
        Stamps stamps,
        Readings readings) {
      this(unit, zone, dateOrder, decimalMark, stamps, readings, null);
    }

    /** The unit that the user typed; a {@link Refusal} if it is none. */
    public static Measure unit(String text) {
      return Optional.ofNullable(Measure.of(text))
          .orElseThrow(
              () ->
                  new Refusal(
                      Row.quote(text)
                          + " is no unit. Write W, kW, MW, Wh, kWh or MWh, or a price such as ct/kWh or GBP/MWh"));
    }
  }

  /**
   * What to do about suspect values, all of which are reported in any case.
   *
   * @param addRepeats adds up the loads of one time, as for several meters, instead of averaging
   */
  public record Cleaning(boolean addRepeats, boolean dropZeros, boolean dropSpikes) {
    public static final Cleaning NONE = new Cleaning(false, false, false);
  }

  /**
   * How a day's or a month's value is shared out among its hours.
   *
   * @param shape a file of hourly values to follow, or null to treat all hours alike
   * @param column part of the header of those values, or null
   */
  public record Split(Path shape, String column) {
    public static final Split BY_HOURS = new Split(null, null);
  }

  /** Options that leave the currency to the files, and split nothing. */
  public HistoryOptions(Kind kind, Selection selection, Notation notation, Cleaning cleaning) {
    this(kind, selection, notation, cleaning, CurrencyExchange.OPEN, null);
  }

  /** Options that leave everything to the files. */
  public static HistoryOptions of(Kind kind) {
    return new HistoryOptions(kind, Selection.ANY, Notation.UNSTATED, Cleaning.NONE);
  }

  public boolean isPrice() {
    return kind == Kind.PRICE;
  }

  /** Whether values of one time are added up. */
  public boolean adds() {
    return !isPrice() && cleaning.addRepeats();
  }
}
