package org.procura.problem;

/** One time block of one period, the unit in which energy is bought. */
public record ProblemCell(String period, String block, double hours) {
  /** A cell of a problem in which nothing depends on hours. */
  public ProblemCell(String period, String block) {
    this(period, block, 1);
  }

  /** The cell as messages name it, such as "March F1". */
  public String label() {
    return period + " " + block;
  }
}
