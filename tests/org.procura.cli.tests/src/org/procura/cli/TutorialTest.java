package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.cli.terminal.ExitCode;
import org.procura.model.ProcurementCase;
import org.procura.model.Review;
import org.procura.model.Source;
import org.procura.model.io.CaseFiles;
import org.procura.model.source.Deals;

/** Runs the commands of the buyer's tutorial as the manual prints them. */
class TutorialTest {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  @TempDir Path folder;

  @Test
  void theCommandsLeadFromTheFilesThroughTheYear() throws IOException {

    Map<String, String> printed = new HashMap<>();
    for (Object[] words : commands(folder)) {
      printed.put(words[0].toString(), Run.of(words).exits(ExitCode.OK).out());
    }
    Map<String, String> verdicts =
        Map.of(
            "Base 2027",
            "chosen",
            "Solar park",
            "chosen",
            "Fixed supply",
            "not chosen",
            "Capped supply",
            "not chosen");
    verdicts.forEach(
        (offer, verdict) ->
            assertTrue(
                printed
                    .get("compare")
                    .lines()
                    .anyMatch(line -> line.matches(offer + " +" + verdict + ";.*")),
                printed.get("compare")));
    assertTrue(Files.readString(folder.resolve("dairy-report.html")).contains("Solar park"));
    ProcurementCase root = CaseFiles.load(folder.resolve("dairy.procura"));
    List<String> deals =
        root.getSources().stream().filter(Deals::isDeal).map(Source::getName).toList();
    assertTrue(
        deals.containsAll(
            List.of("Solar park (deal 1)", "Base 2027 (deal 1)", "Base Q3-27 (deal 1)")),
        deals::toString);
    assertEquals(
        List.of("2027-01-01", "2027-04-01", "2027-10-01"),
        root.getReviews().stream().map(Review::getName).toList());
    assertTrue(
        printed
            .get("position")
            .replaceAll("\\s+", " ")
            .matches(".*Buy 1,[45]\\d\\d MWh of Q1 2028 now.*"),
        printed.get("position"));
    assertEquals(
        List.of(1.1, 4.0), List.of(root.getRisk().getMaximumHedge(), root.getMarket().getFee()));
  }

  /** The tutorial's commands, for a case in this folder. */
  static List<Object[]> commands(Path folder) throws IOException {
    return Files.readString(Run.ROOT.resolve("docs/tender.md"))
        .lines()
        .filter(line -> line.startsWith("procura "))
        .map(
            line ->
                WORD.matcher(line).results().skip(1).map(match -> word(match, folder)).toArray())
        .toList();
  }

  /** The case lies in the test's folder, and the other files among the samples. */
  private static Object word(MatchResult match, Path folder) {
    String word = match.group(match.group(1) == null ? 0 : 1);
    if (word.endsWith(".procura")) {
      return folder.resolve(word);
    }
    return word.matches(".*\\.(csv|xlsx)") ? Run.ROOT.resolve("samples/dairy").resolve(word) : word;
  }
}
