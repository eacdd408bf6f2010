package org.procura.ui.session;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.validation.finding.Finding;
import org.procura.scenarios.check.CaseChecks;
import org.procura.solving.current.CaseSnapshot;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;

/** Validates the case and takes its snapshot in the background, after each change. */
final class BackgroundValidation {
  private record Outcome(List<Finding> findings, CaseSnapshot snapshot) {}

  private final CaseSession session;
  private final ProblemMarkers markers = new ProblemMarkers();
  private final Refresher<Outcome> refresher =
      new Refresher<>("Validating", this::prepare, this::finish, this::fail);
  private List<Finding> findings = List.of();
  private CaseSnapshot snapshot;

  BackgroundValidation(CaseSession session) {
    this.session = session;
  }

  List<Finding> findings() {
    return findings.stream().filter(finding -> session.contains(finding.element())).toList();
  }

  /** Null until the first analysis is done. */
  CaseSnapshot snapshot() {
    return snapshot;
  }

  boolean isDone() {
    return refresher.isIdle();
  }

  void restart() {
    refresher.refresh();
  }

  void close() {
    refresher.close();
    markers.clear();
  }

  private Ui.Work<Outcome> prepare() {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    ProcurementCase copy = (ProcurementCase) copier.copy(session.root());
    copier.copyReferences();
    return () -> analyse(copy, copier);
  }

  private static Outcome analyse(ProcurementCase copy, Map<EObject, EObject> copies) {
    Map<EObject, EObject> originals = new IdentityHashMap<>();
    copies.forEach((original, each) -> originals.put(each, original));
    return new Outcome(
        CaseChecks.validate(copy).stream()
            .map(
                each ->
                    new Finding(
                        each.error(), originals.get(each.element()), each.feature(), each.cause()))
            .toList(),
        CaseSnapshot.of(copy));
  }

  private void fail(String failure) {
    finish(
        new Outcome(
            List.of(
                new Finding(
                    true,
                    session.root(),
                    Literals.PROCUREMENT_CASE__DESCRIPTION,
                    "it could not be checked: " + failure)),
            CaseSnapshot.unchecked(session.root())));
  }

  private void finish(Outcome outcome) {
    findings = outcome.findings();
    snapshot = outcome.snapshot();
    markers.show(session.file(), findings());
    session.fire(SessionChange.ANNOTATIONS);
  }
}
