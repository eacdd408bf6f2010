package org.procura.report.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.procura.base.text.Figures;
import org.procura.report.Headline;
import org.procura.report.chart.ChartExport;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;

/** Builds one HTML page that needs no other file and runs no script. All text is escaped here. */
final class Page {
  private static final int CHART_WIDTH = 860;
  private static final int CHART_HEIGHT = 300;
  private static final int MOST_ROWS = 500;

  /** A shorter table is kept on one sheet of paper. */
  private static final int SHORT_TABLE = 20;

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private int charts;
  private int sheetStart;

  Page(String title, String subtitle) {
    this.title = title;
    element("h1", "", title);
    element("p", "subtitle", subtitle);
  }

  void heading(String text) {
    element("h2", "", text);
  }

  void subheading(String text) {
    element("h3", "", text);
  }

  void lead(String text) {
    element("p", "lead", text);
  }

  /** Skips what is absent, since most descriptions are optional. */
  void paragraph(String text) {
    if (text != null && !text.isBlank()) {
      element("p", "", text);
    }
  }

  void notice(String text, boolean warning) {
    element("p", warning ? "notice warning" : "notice", text);
  }

  void list(List<String> items) {
    body.append("<ul>");
    items.forEach(item -> element("li", "", item));
    body.append("</ul>\n");
  }

  /** Makes all that is written since the last sheet a sheet of its own. */
  void endSheet() {
    body.insert(sheetStart, "<section class=\"first\">").append("</section>\n");
    sheetStart = body.length();
  }

  void tiles(List<Headline.Item> items) {
    body.append("<div class=\"tiles\">");
    for (Headline.Item item : items) {
      body.append("<div>");
      element("span", "label", item.label());
      element("strong", "", item.value());
      element("span", "", item.meaning());
      body.append("</div>");
    }
    body.append("</div>\n");
  }

  void chart(String name, JFreeChart chart, String caption) throws IOException {
    chart(name, chart, caption, CHART_HEIGHT);
  }

  void chart(String name, JFreeChart chart, String caption, int height) throws IOException {
    figure(name, ChartExport.svg(chart, CHART_WIDTH, height, "chart" + ++charts), caption);
  }

  /** The SVG must come from an XML writer, as it is not escaped. */
  void figure(String name, String svg, String caption) {
    body.append("<figure>");
    subheading(name);
    body.append(svg);
    element("figcaption", "", caption);
    body.append("</figure>\n");
  }

  void table(Listing listing) {
    List<List<ListedValue>> rows = listing.rows();
    List<String> sides =
        IntStream.range(0, listing.header().size())
            .mapToObj(column -> listing.isNumeric(column) ? "number" : "")
            .toList();
    body.append("<div class=\"table")
        .append(rows.size() <= SHORT_TABLE ? " short" : "")
        .append(sides.size() >= 8 ? " wide" : "")
        .append("\"><table><thead>");
    row("th", "", listing.header(), sides);
    body.append("</thead><tbody>\n");
    for (int row = 0; row < Math.min(MOST_ROWS, rows.size()); row++) {
      row(
          "td",
          listing.isTotal(row) ? " class=\"total\"" : "",
          rows.get(row).stream().map(ListedValue::text).toList(),
          sides);
    }
    body.append("</tbody></table></div>\n");
    if (rows.size() > MOST_ROWS) {
      paragraph(
          "The workbook has the other " + Figures.count(rows.size() - MOST_ROWS, "row") + ".");
    }
  }

  byte[] bytes() throws IOException {
    try (InputStream style = Page.class.getResourceAsStream("report.css")) {
      return ("""
          <!DOCTYPE html>
          <html lang="en"><head><meta charset="utf-8">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
          <title>%s</title>
          <style>
          %s</style></head>
          <body><main>
          %s</main></body></html>
          """)
          .formatted(escape(title), new String(style.readAllBytes(), StandardCharsets.UTF_8), body)
          .getBytes(StandardCharsets.UTF_8);
    }
  }

  private void row(String tag, String attribute, List<String> texts, List<String> sides) {
    body.append("<tr").append(attribute).append('>');
    for (int column = 0; column < texts.size(); column++) {
      element(tag, sides.get(column), texts.get(column));
    }
    body.append("</tr>\n");
  }

  private void element(String tag, String kind, String text) {
    body.append('<')
        .append(tag)
        .append(kind.isEmpty() ? "" : " class=\"" + kind + "\"")
        .append('>');
    body.append(escape(text)).append("</").append(tag).append('>');
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
