package org.procura.report.flow;

import java.util.List;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Scope;

/**
 * How a picture is looked at.
 *
 * @param width the room there is; a picture has a least and a most width of its own
 * @param live whether it is worked on, and so shows fields and says what to do
 * @param solving whether a solve is running
 */
public record Viewing(
    Scope scope,
    List<Finding> findings,
    Folding folding,
    double width,
    Lettering lettering,
    boolean live,
    boolean solving) {
  private static final double PAGE = 1000;

  /** For a report or a file. */
  public static Viewing onPaper(Scope scope, List<Finding> findings, Folding folding) {
    return new Viewing(scope, findings, folding, PAGE, Lettering.PAPER, false, false);
  }

  /** The same for a surface that has its own fonts. */
  public Viewing with(Lettering other) {
    return new Viewing(scope, findings, folding, width, other, live, solving);
  }
}
