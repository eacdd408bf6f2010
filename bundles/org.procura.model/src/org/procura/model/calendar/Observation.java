package org.procura.model.calendar;

/**
 * What history says of one period and block.
 *
 * @param value the mean price, or the MWh in the hours of data
 * @param hours the hours of data
 * @param fullHours the hours that the calendar gives the cell
 */
public record Observation(
    DatedPeriod period, String block, double value, double hours, double fullHours) {
  private static final double LEAST_COVER = 0.9;
  private static final double ONE_SECOND = 1 / 3600.0;

  /** Whether it has data for enough of its hours to stand for them all. */
  public boolean isCovered() {
    return hours >= LEAST_COVER * fullHours;
  }

  public boolean isWhole() {
    return hours >= fullHours - ONE_SECOND;
  }
}
