package org.procura.report.listing;

import java.util.Objects;

/** One place in a table: a text, a number that is kept unrounded, or null for nothing. */
public record Field(Object value, Form form) {
  public static final Field EMPTY = new Field(null, Form.TEXT);

  public static Field of(String text) {
    return new Field(text, Form.TEXT);
  }

  public static Field plain(Number number) {
    return new Field(number, Form.PLAIN);
  }

  public static Field euros(double euros) {
    return new Field(euros, Form.EUROS);
  }

  public static Field energy(double mwh) {
    return new Field(mwh, Form.ENERGY);
  }

  public static Field share(double share) {
    return new Field(share, Form.SHARE);
  }

  public String text() {
    return value instanceof Number number ? form.text(number) : Objects.toString(value, "");
  }
}
