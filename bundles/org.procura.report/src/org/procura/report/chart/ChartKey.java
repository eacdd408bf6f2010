package org.procura.report.chart;

/** A series or category. Its position tells it apart, since users' names may repeat. */
public record ChartKey(int position, String label) implements Comparable<ChartKey> {
  @Override
  public int compareTo(ChartKey other) {
    return Integer.compare(position, other.position);
  }

  @Override
  public String toString() {
    return label;
  }
}
