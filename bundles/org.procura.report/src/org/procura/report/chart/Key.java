package org.procura.report.chart;

/** A series or category. Its position tells it apart, since users' names may repeat. */
public record Key(int position, String label) implements Comparable<Key> {
  @Override
  public int compareTo(Key other) {
    return Integer.compare(position, other.position);
  }

  @Override
  public String toString() {
    return label;
  }
}
