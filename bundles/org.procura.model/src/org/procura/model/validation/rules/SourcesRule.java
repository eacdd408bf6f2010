package org.procura.model.validation.rules;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.model.Cases;
import org.procura.model.ClassNotes;
import org.procura.model.Offer;
import org.procura.model.PlanningModel;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.calendar.Hours;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Field;
import org.procura.model.source.SourceKind;
import org.procura.model.table.ShapeTable;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;
import org.procura.problem.Question;

/** Each source keeps the rules of its kind, and has the hours and the plant that it needs. */
public final class SourcesRule implements ValidationRule {
  private static final String HOURS =
      "the hours of each cell. Give the case a calendar and periods named like 2027-01, or a table of hours";

  @Override
  public void check(ProcurementCase root, Findings findings) {
    boolean noHours =
        SourceKinds.needsHours(root)
            && root.getHorizon().getHours().isEmpty()
            && Hours.of(root.getHorizon()).isEmpty();
    for (Source source : root.getSources()) {
      SourceKind<?> kind = SourceKinds.of(source);
      kind.check(
          source,
          new SourceKind.Faults() {
            @Override
            public void add(EStructuralFeature feature, String cause) {
              findings.error(source, feature, cause);
            }

            @Override
            public void warn(EStructuralFeature feature, String cause) {
              findings.warning(source, feature, cause);
            }
          });
      if (noHours && kind.needsHours(source)) {
        findings.error(source, Literals.NAMED_ELEMENT__NAME, "it needs " + HOURS);
      }
      if (root.getRisk().getModel() == PlanningModel.CHANCE) {
        checkFit(source, findings);
      }
      Field.of(source.eClass()).stream()
          .filter(Field::namesPlant)
          .forEach(field -> checkPlant(source, field, findings));
    }
    Stream.of(
            root.getShapes(), root.getDelivered() == null ? null : root.getDelivered().getShapes())
        .filter(shapes -> noHours && shapes != null)
        .forEach(shapes -> findings.error(shapes, Literals.DATA_FILE__FILE, "they need " + HOURS));
  }

  /** Only a warning, because a run may name another model. */
  private static void checkFit(Source source, Findings findings) {
    if (!ClassNotes.isByCell(source.eClass())) {
      SourceKinds.sketch(source)
          .filter(Question::isUnfit)
          .ifPresent(
              terms ->
                  findings.warning(source, Literals.NAMED_ELEMENT__NAME, Question.whyUnfit(terms)));
    }
  }

  private static void checkPlant(Source source, Field field, Findings findings) {
    ProcurementCase root = Cases.of(source);
    // Git hands a case over without its data files.
    boolean unread = root.getShapes() != null && root.getShapes().getTable() == null;
    if (unread || !(source.eGet(field.feature()) instanceof String plant) || plant.isBlank()) {
      return;
    }
    ShapeTable shapes = Cases.table(root.getShapes());
    if (!shapes.plants().contains(plant)) {
      findings.error(
          source,
          field.feature(),
          "the plant \""
              + plant
              + "\" is unknown: "
              + (shapes.plants().isEmpty()
                  ? "the case has no shapes with the output of a plant"
                  : "the shapes have " + String.join(", ", shapes.plants())));
      return;
    }
    shapes.names().stream()
        .filter(
            shape ->
                shapes.cells(shape).values().stream()
                    .anyMatch(rows -> !rows.columns().contains(plant)))
        .findFirst()
        .ifPresent(
            shape ->
                findings.error(
                    source,
                    field.feature(),
                    "the shape \"" + shape + "\" lacks the output of \"" + plant + "\""));
    boolean takenOff =
        root.getConsumer().getGenerator() != null
            && root.getConsumer().getGenerator().getCells().stream()
                .anyMatch(cell -> cell.getSolar() > 0);
    if (takenOff && !(source instanceof Offer)) {
      findings.warning(
          source,
          field.feature(),
          "the demand generator takes solar output off already, so this plant may count twice");
    }
  }
}
