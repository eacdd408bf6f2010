package org.procura.report.chart;

import java.util.List;

/** The numbers behind a chart. A value is a String, a Double or null. */
public record DataTable(List<String> header, List<Row> rows) {
  /** One line, with the identifier of the model element that it is about, or null. */
  public record Row(String elementId, List<Object> values) {}
}
