package org.procura.history.clock;

/**
 * A value over an interval of real time.
 *
 * @param start seconds since 1970 in UTC
 * @param value NaN if the file has none; once its unit is known, money per MWh or mean MW
 * @param phantom whether the file puts it in the hour that the clocks skip in spring; it then lies
 *     over the hour before
 */
public record Reading(long start, int seconds, double value, boolean phantom) {
  public long end() {
    return start + seconds;
  }

  public Reading later(long shift) {
    return new Reading(start + shift, seconds, value, phantom);
  }

  public Reading with(double newValue) {
    return new Reading(start, seconds, newValue, phantom);
  }
}
