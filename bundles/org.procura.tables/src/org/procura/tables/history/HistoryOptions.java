package org.procura.tables.history;

import java.time.ZoneId;
import org.procura.tables.sheet.DateOrder;
import org.procura.tables.sheet.DecimalMark;

/** What the user says about history files. Whatever is null is told from the files, or asked. */
public record HistoryOptions(Kind kind, Selection selection, Notation notation, Cleaning cleaning) {
  /** What the values are. */
  public enum Kind {
    PRICE,
    LOAD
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
   * @param rows keeps only the rows that have a field with this text, such as a meter's number
   */
  public record Selection(String sheet, String column, String rows) {
    public static final Selection ANY = new Selection(null, null, null);
  }

  /** How the files write things down. */
  public record Notation(
      Unit unit,
      ZoneId zone,
      DateOrder dateOrder,
      DecimalMark decimalMark,
      Stamps stamps,
      Readings readings) {
    public static final Notation UNSTATED = new Notation(null, null, null, null, null, null);
  }

  /**
   * What to do about suspect values, all of which are reported in any case.
   *
   * @param addRepeats adds up the loads of one time, as for several meters, instead of averaging
   */
  public record Cleaning(boolean addRepeats, boolean dropZeros, boolean dropSpikes) {
    public static final Cleaning NONE = new Cleaning(false, false, false);
  }

  /** Options that leave everything to the files. */
  public static HistoryOptions of(Kind kind) {
    return new HistoryOptions(kind, Selection.ANY, Notation.UNSTATED, Cleaning.NONE);
  }
}
