package org.procura.report.flow;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.Cases;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.TimeBlock;
import org.procura.report.Headline;
import org.procura.report.Ink;
import org.procura.report.Scope;
import org.procura.report.flow.Mark.Align;

/** Draws the panels of the consumer, the horizon, the scenarios and the risk settings. */
final class Cards {

  private static final double PAD = 11;
  private static final double HEAD = 48;
  private static final double ROW = 19;
  private static final double CHIP_ROW = 26;
  private static final int CHIPS = 3;

  private final Sketch sketch;
  private final Annotations plan;
  private final Scope scope;

  Cards(Sketch sketch, Annotations plan, Scope scope) {
    this.sketch = sketch;
    this.plan = plan;
    this.scope = scope;
  }

  static double panelHeight(int rows) {
    return HEAD + (rows == 0 ? 0 : rows * ROW + 10);
  }

  /** A card with a name, a caption and rows of figures. */
  void panel(EObject element, Rect bounds, List<Headline.Item> rows, Ink outline, String note) {
    sketch.box(bounds, 8, Ink.CARD, outline, false);
    double width = bounds.width() - 2 * PAD;
    Rect title = new Rect(bounds.x() + PAD, bounds.y() + 5, width, 21);
    String caption = plan.caption(element, scope);
    sketch.text(title, Labels.name(element), Sketch.TITLE, true, Ink.TEXT, Align.LEFT);
    sketch.text(
        new Rect(title.x(), title.bottom(), width, 17),
        caption,
        Sketch.SMALL,
        false,
        Ink.MUTED,
        Align.LEFT);
    StringBuilder tooltip = new StringBuilder(Labels.place(element)).append('\n').append(caption);
    double y = bounds.y() + HEAD + 4;
    if (!rows.isEmpty()) {
      sketch.box(new Rect(title.x(), y - 4, width, 1), 0, Ink.LINE, null, false);
    }
    for (Headline.Item row : rows) {
      double valueWidth = Math.min(width * 0.62, row.value().length() * 8.2 + 6);
      sketch.text(
          new Rect(title.x(), y, width - valueWidth, ROW),
          row.label(),
          Sketch.SMALL,
          false,
          Ink.MUTED,
          Align.LEFT);
      sketch.text(
          new Rect(title.right() - valueWidth, y, valueWidth, ROW),
          row.value(),
          Sketch.SMALL,
          true,
          plan.isOutOfDate() ? Ink.FADED : Ink.TEXT,
          Align.RIGHT);
      tooltip
          .append('\n')
          .append(row.label())
          .append(' ')
          .append(row.value())
          .append(": ")
          .append(row.meaning());
      y += ROW;
    }
    sketch.node(element, bounds, title, tooltip + (note.isEmpty() ? "" : "\n\n" + note));
  }

  double riskHeight() {
    return panelHeight(plan.risk().size() + (plan.caution().isPresent() ? 1 : 0));
  }

  /** The risk settings, with the statistics of the plan and any caution about them. */
  void risk(EObject risk, Rect bounds) {
    panel(risk, bounds, plan.risk(), Ink.LINE, plan.caveat().orElse(""));
    Rect foot =
        new Rect(bounds.x() + PAD, bounds.bottom() - ROW - 5, bounds.width() - 2 * PAD, ROW);
    sketch.text(foot, plan.caution().orElse(""), Sketch.SMALL, true, Ink.WARNING, Align.LEFT);
  }

  static double horizonHeight(Horizon horizon) {
    return chipsTop(horizon)
        + 4
        + Math.ceil(horizon.getBlocks().size() / (double) CHIPS) * CHIP_ROW;
  }

  private static double chipsTop(Horizon horizon) {
    return HEAD - 1 + (Cases.of(horizon).getAsOf() == null ? 0 : ROW);
  }

  /** The horizon, with the date of the case and a chip for each time block. */
  void horizon(Horizon horizon, Rect bounds) {
    panel(horizon, bounds, List.of(), Ink.LINE, "");
    sketch.text(
        new Rect(bounds.x() + PAD, bounds.y() + HEAD - 4, bounds.width() - 2 * PAD, 17),
        Captions.date(Cases.of(horizon)),
        Sketch.SMALL,
        false,
        Ink.TEXT,
        Align.LEFT);
    int columns = Math.min(CHIPS, horizon.getBlocks().size());
    double step = (bounds.width() - 2 * PAD + 5) / columns;
    for (int b = 0; b < horizon.getBlocks().size(); b++) {
      TimeBlock block = horizon.getBlocks().get(b);
      Rect chip =
          new Rect(
              bounds.x() + PAD + b % CHIPS * step,
              bounds.y() + chipsTop(horizon) + b / CHIPS * CHIP_ROW,
              step - 5,
              22);
      boolean chosen = block.getId() != null && block.getId().equals(scope.blockId());
      sketch.box(
          chip,
          11,
          chosen ? Ink.CONTRACT_TINT : Ink.PAPER,
          chosen ? Ink.CONTRACT : Ink.LINE,
          false);
      Rect title = new Rect(chip.x() + 4, chip.y(), chip.width() - 8, chip.height());
      sketch.text(title, Labels.name(block), Sketch.SMALL, chosen, Ink.TEXT, Align.CENTRE);
      sketch.node(block, chip, title, Labels.place(block));
    }
  }
}
