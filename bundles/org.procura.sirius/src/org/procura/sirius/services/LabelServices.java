package org.procura.sirius.services;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.text.Labels;
import org.procura.model.validation.Finding;
import org.procura.report.Scope;
import org.procura.report.flow.Captions;
import org.procura.sirius.Overlay;

/** The words on nodes, lines and tree items. */
public final class LabelServices {
  /** The name, marked if validation has found an error in the element. */
  public String title(EObject element) {
    return (findings(element).anyMatch(Finding::error) ? "⚠ " : "") + Labels.name(element);
  }

  /** What a direct edit starts from. */
  public String plainName(EObject element) {
    return Labels.name(element);
  }

  public String caption(EObject element) {
    return Captions.of(element, Scope.ALL);
  }

  /** Name and caption on one line. */
  public String summary(EObject element) {
    String caption = caption(element);
    return title(element) + (caption.isEmpty() ? "" : " · " + caption);
  }

  /** What is wrong with an element. Most have no tooltip, which would get in the way of clicks. */
  public String tooltip(EObject element) {
    return findings(element)
        .limit(ValidationServices.MOST)
        .map(Finding::message)
        .collect(Collectors.joining("\n"));
  }

  private static Stream<Finding> findings(EObject element) {
    return ValidationServices.about(element, Overlay.of(element).findings());
  }
}
