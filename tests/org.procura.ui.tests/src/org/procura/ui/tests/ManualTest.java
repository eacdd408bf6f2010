package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.procura.report.overview.CasePart;
import org.procura.ui.Ui;
import org.procura.ui.help.HelpTopics;
import org.procura.ui.help.ManualSite;

/** F1 leads to a place that exists, and so does every link of the manual. */
class ManualTest {
  @RegisterExtension final Bench bench = new Bench();

  @Test
  void everyTopicLinkAndPictureExists(@TempDir Path site) throws Exception {
    ManualSite.write(site);
    Set<String> places = new TreeSet<>(HelpTopics.PLACES.values());
    try (DirectoryStream<Path> pages = Files.newDirectoryStream(site, "*.html")) {
      for (Path page : pages) {
        Pattern.compile("<(?:a href|img src)=\"([^\":]+)\"")
            .matcher(Files.readString(page))
            .results()
            .map(link -> link.group(1))
            .forEach(link -> places.add(link.startsWith("#") ? page.getFileName() + link : link));
      }
    }
    List<String> missing = new ArrayList<>();
    for (String place : places) {
      String[] parts = place.split("#");
      Path file = site.resolve(parts[0]);
      if (!Files.exists(file)
          || parts.length > 1 && !Files.readString(file).contains(" id=\"" + parts[1] + "\"")) {
        missing.add(place);
      }
    }
    assertEquals(List.of(), missing);
    String menu = Files.readString(site.resolve(HelpTopics.START)).split("</nav>")[0];
    assertTrue(menu.contains("<h3>Buyers</h3><a href=\"tender.html\">From quotes"), menu);
    try (DirectoryStream<Path> pages = Files.newDirectoryStream(site, "*.html")) {
      pages.forEach(
          page ->
              assertTrue(
                  menu.contains("\"" + page.getFileName() + "\""),
                  page + " is not in the contents"));
    }
    assertTrue(Files.readString(site.resolve(HelpTopics.START)).contains("<table>"));
  }

  @Test
  void eachTabAndViewHasItsTopic() throws Exception {
    bench.open(Bench.reference("tiny"));
    assertEquals("history.html#calendars", HelpTopics.of(bench.page("Calendar"), bench.editor()));
    Stream<String> views =
        Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
            .map(view -> view.getId())
            .filter(id -> id.startsWith(Ui.PLUGIN_ID));
    assertEquals(
        List.of(),
        Stream.of(
                views,
                bench.editor().pages().orElseThrow().names().stream(),
                Stream.of(CasePart.values()).map(CasePart::label),
                Stream.of("Stress", "Back-test"))
            .flatMap(keys -> keys)
            .filter(key -> !HelpTopics.PLACES.containsKey(key))
            .toList());
  }
}
