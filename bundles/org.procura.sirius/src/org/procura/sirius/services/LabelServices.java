package org.procura.sirius.services;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.model.Labels;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.validation.finding.Finding;
import org.procura.sirius.bridge.Overlay;

/** The words on nodes, lines and tree items. */
public final class LabelServices {
  /** A fault in every cell would otherwise fill the screen. */
  private static final int MOST_FINDINGS = 5;

  private static final Set<EStructuralFeature> DRAWN =
      Set.of(
          Literals.PROCUREMENT_CASE__RISK,
          Literals.PROCUREMENT_CASE__HORIZON,
          Literals.PROCUREMENT_CASE__CONSUMER,
          Literals.PROCUREMENT_CASE__MARKET,
          Literals.PROCUREMENT_CASE__SCENARIO_SETS,
          Literals.PROCUREMENT_CASE__SOURCES);

  public String plainName(EObject element) {
    return Labels.name(element);
  }

  /** What is wrong with an element. Most have no tooltip, which would get in the way of clicks. */
  public String tooltip(EObject element) {
    return findings(element)
        .limit(MOST_FINDINGS)
        .map(Finding::message)
        .collect(Collectors.joining("\n"));
  }

  public boolean hasErrors(EObject element) {
    return findings(element).anyMatch(Finding::error);
  }

  public boolean hasOnlyWarnings(EObject element) {
    return !hasErrors(element) && findings(element).findAny().isPresent();
  }

  /** The findings that are shown on this element, because no part of it has a node for them. */
  private static Stream<Finding> findings(EObject element) {
    return Overlay.of(element).findings().stream()
        .filter(finding -> drawn(finding.element()) == element);
  }

  /** What concerns the case as a whole, or a part without a node, is shown on the consumer. */
  private static EObject drawn(EObject element) {
    if (element instanceof ProcurementCase root) {
      return root.getConsumer();
    }
    return element.eContainer() == null || DRAWN.contains(element.eContainingFeature())
        ? element
        : drawn(element.eContainer());
  }
}
