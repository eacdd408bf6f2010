package org.procura.planning;

/** One time block of one period, the unit in which energy is bought. */
public record Cell(String period, String block) {
  /** The cell as messages name it, such as "March F1". */
  public String label() {
    return period + " " + block;
  }
}
