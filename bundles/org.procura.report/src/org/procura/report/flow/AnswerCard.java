package org.procura.report.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Headline;
import org.procura.report.Ink;
import org.procura.report.PlanBill;
import org.procura.report.flow.Mark.Align;

/**
 * Draws the plan's card: what must be known first, the three figures, and the rest when unfolded.
 * Nothing stands below it, so it may grow.
 */
public final class AnswerCard {
  public static final String TITLE = "The plan";
  public static final String SOLVING = "Solving…";

  public static final String UNSOLVED = "Not solved yet. Press F5 to solve.";
  private static final double PAD = 12;
  private static final List<Headline.Item> BLANK =
      List.of(
          new Headline.Item(PlanBill.EXPECTED, "–", ""),
          new Headline.Item(PlanBill.BUDGET, "–", ""),
          new Headline.Item(PlanBill.BAD_YEAR, "–", ""));

  private final Sketch sketch;
  private final Annotations plan;
  private final Viewing viewing;
  private final Rect place;
  private final Rect line;
  private final List<String> spoken = new ArrayList<>();
  private double y;

  /** The place gives the card's corner and width. */
  AnswerCard(Sketch sketch, Annotations plan, Viewing viewing, Rect place) {
    this.sketch = sketch;
    this.plan = plan;
    this.viewing = viewing;
    this.place = place;
    line = new Rect(place.x() + PAD, 0, place.width() - 2 * PAD, 0);
  }

  /** The three figures, which are blank without a plan. */
  public static List<Headline.Item> figures(Annotations plan) {
    return plan.bill().isEmpty() ? BLANK : plan.bill();
  }

  /** Why a case with these findings cannot be solved, if it cannot. */
  public static Optional<String> obstacle(List<Finding> findings) {
    return findings.stream()
        .filter(Finding::error)
        .findFirst()
        .map(error -> "Not ready to solve. " + error.message() + ".");
  }

  Picture.Answer draw() {
    int layer = sketch.layer();
    boolean solved = !plan.bill().isEmpty();
    String activity = viewing.solving() ? SOLVING : "";
    y =
        sketch.pair(line.at(place.y() + 8), TITLE, Face.TITLE, activity, Face.TITLE, Ink.CONTRACT)
            + 4;
    plan.foremost().forEach(warning -> notice(warning, Ink.WARNING, Ink.WARNING_TINT));
    if (viewing.live() && !viewing.solving()) {
      obstacle(viewing.findings())
          .ifPresentOrElse(
              why -> notice(why, Ink.ERROR, Ink.ERROR_TINT),
              () -> note(solved ? "" : UNSOLVED, Face.SMALL, Ink.MUTED));
    }
    Ink ink = solved && !plan.isOutOfDate() ? Ink.TEXT : Ink.FADED;
    List<Headline.Item> figures = figures(plan);
    // Figures too large for that face take a smaller one together.
    Face face =
        figures.stream()
                .allMatch(
                    figure ->
                        sketch.fits(line, figure.label(), Face.STRONG, figure.value(), Face.FIGURE))
            ? Face.FIGURE
            : Face.TITLE;
    for (Headline.Item figure : figures) {
      y = sketch.pair(line.at(y), figure.label(), Face.STRONG, figure.value(), face, ink);
      y = sketch.text(line.at(y), figure.meaning(), Face.SMALL, Ink.MUTED, Align.LEFT).bottom() + 5;
      spoken.add(figure.label() + ": " + figure.value());
    }
    plan.afterwards().forEach(warning -> notice(warning, Ink.WARNING, Ink.WARNING_TINT));
    note(plan.caution().orElse(""), Face.STRONG, Ink.WARNING);
    Optional<Rect> more = solved ? details(ink) : Optional.empty();
    Rect bounds = place.downTo(y + 4);
    sketch.under(layer, new Mark.Box(bounds, 8, Ink.CARD, solved ? Ink.CONTRACT : Ink.LINE, false));
    return new Picture.Answer(bounds, more, String.join("\n", spoken));
  }

  /** Returns the line that folds and unfolds them, where there is one. */
  private Optional<Rect> details(Ink ink) {
    boolean open = viewing.folding().details();
    if (open || viewing.live()) {
      sketch.box(new Rect(line.x(), y, line.width(), 1), 0, Ink.LINE, null, false);
      y += 5;
    }
    Optional<Rect> more = Optional.empty();
    if (viewing.live()) {
      more = Optional.of(new Rect(place.x(), y - 4, place.width(), Face.SMALL.line() + 10));
      note(open ? "▾ Fewer figures" : "▸ More figures", Face.SMALL, Ink.CONTRACT);
    }
    if (open) {
      for (Headline.Item item : plan.details()) {
        y = sketch.pair(line.at(y), item.label(), Face.STRONG, item.value(), Face.STRONG, ink);
        note(item.meaning(), Face.SMALL, Ink.MUTED);
      }
      note(plan.evidence(), Face.SMALL, Ink.TEXT);
    }
    return more;
  }

  private void note(String text, Face face, Ink ink) {
    if (!text.isEmpty()) {
      y = sketch.text(line.at(y), text, face, ink, Align.LEFT).bottom() + 4;
    }
  }

  private void notice(String text, Ink ink, Ink tint) {
    int layer = sketch.layer();
    Rect written = sketch.text(line.at(y + 4), text, Face.SMALL, ink, Align.LEFT);
    sketch.under(layer, new Mark.Box(written.grow(4), 4, tint, null, false));
    y = written.bottom() + 9;
    spoken.add(text);
  }
}
