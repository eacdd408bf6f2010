package org.procura.ui.scenarios.page;

import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.text.Figures;
import org.procura.model.Cases;
import org.procura.model.Cell;
import org.procura.model.Delivered;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.ElementEdits;
import org.procura.model.table.ShapeTable;
import org.procura.report.Ink;
import org.procura.ui.form.Form;
import org.procura.ui.session.CaseSession;

/** The form beside the grid of delivered periods: what is missing or wrong, and their steps. */
final class DeliveredForm {
  private DeliveredForm() {}

  static void fill(Form form, CaseSession session, Delivered delivered) {
    form.note(
        "Type or paste the demand and the mean spot price of each period that has ended. They replace those of every scenario.");
    form.note(
        () ->
            session.root().getAsOf() == null
                ? "Give the case a date first, above its diagram."
                : "",
        Ink.WARNING);
    form.note(
        () ->
            PageParts.findings(
                session, each -> each.error() && EcoreUtil.isAncestor(delivered, each.element())),
        Ink.ERROR);
    form.note(
        () ->
            PageParts.findings(
                session, each -> each.feature() == Literals.PROCUREMENT_CASE__DELIVERED),
        Ink.WARNING);
    form.onlyWhile(
        () -> delivered.getShapes() != null,
        () -> {
          form.note(() -> steps(session.root(), delivered), Ink.TEXT);
          form.link(
              "Remove the steps",
              () -> session.edit("Remove Delivered Steps", () -> delivered.setShapes(null)));
        });
    form.link(
        "Delete all delivered periods",
        () -> session.edit("Delete Delivered Periods", () -> ElementEdits.delete(delivered)));
  }

  private static String steps(ProcurementCase root, Delivered delivered) {
    ShapeTable table = Cases.table(delivered.getShapes());
    return Figures.count((int) table.steps(), "step")
        + Cell.of(root.getHorizon()).stream()
            .filter(cell -> table.firstCells().containsKey(cell.key()))
            .map(cell -> Labels.name(cell.period()))
            .distinct()
            .collect(Collectors.joining(", ", " for ", ". The Shapes page shows them."));
  }
}
