package org.procura.sirius.bridge;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.Result;
import org.procura.model.source.Deals;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Scope;
import org.procura.report.flow.Annotations;
import org.procura.report.flow.FlowLayout;
import org.procura.solving.current.SolvedCase;
import org.procura.ui.session.CaseSession;

/**
 * What representations show besides the case. Sirius calls services on any thread, so they read
 * this snapshot of the workbench's session, which hangs on the case's resource.
 *
 * @param solved the case and the result that the plan comes from, or null
 * @param failure why the result cannot be read, or nothing
 * @param folded the identifiers of the offers and deals that the diagram leaves out
 * @param layered whether the diagram's Plan layer is on
 * @param room the width that the diagram has on screen
 */
public record Overlay(
    SolvedCase solved,
    Annotations plan,
    List<Finding> findings,
    boolean solving,
    String failure,
    Scope scope,
    Set<String> folded,
    boolean layered,
    int room) {
  private static final Overlay NONE =
      new Overlay(null, Annotations.NONE, List.of(), false, "", Scope.ALL, Set.of(), true, 0);

  /** What is attached to the case of an element. */
  public static Overlay of(EObject element) {
    Resource resource = element.eResource();
    return resource != null
            && EcoreUtil.getExistingAdapter(resource, Holder.class) instanceof Holder holder
        ? holder.overlay
        : NONE;
  }

  /** What a session shows now. Call it on the UI thread. */
  public static Overlay of(CaseSession session, boolean folding) {

    return new Overlay(
        session.results().shown().orElse(null),
        session.results().annotations(),
        session.findings(),
        session.solver().isRunning(),
        session.results().unreadable(),
        session.scope(),
        folding ? folded(session) : Set.of(),
        true,
        0);
  }

  /** The same for a diagram as it is on screen. */
  public Overlay seen(boolean withPlan, int width) {
    return new Overlay(solved, plan, findings, solving, failure, scope, folded, withPlan, width);
  }

  /** The plan as the diagram shows it. */
  public Annotations drawn() {
    return layered ? plan : Annotations.NONE;
  }

  /** The result, unless it is out of date. */
  public Optional<Result> current() {
    return Optional.ofNullable(result()).filter(any -> !plan.isOutOfDate());
  }

  /** Whether a case has so many offers or deals that its diagram starts folded. */
  public static boolean isCrowded(ProcurementCase root) {
    return hasManyDeals(root)
        || SourceKinds.offers(root).stream().filter(offer -> !Deals.isDeal(offer)).count()
            > FlowLayout.MOST_IN_COLUMN;
  }

  /** Whether folding takes the deals away too. */
  public static boolean hasManyDeals(ProcurementCase root) {
    return root.getSources().stream().filter(Deals::isDeal).count() > FlowLayout.MOST_DEALS;
  }

  /** An offer that has a problem stays in sight. */
  private static Set<String> folded(CaseSession session) {
    Annotations plan = session.results().annotations();
    boolean manyDeals = hasManyDeals(session.root());
    return SourceKinds.offers(session.root()).stream()
        .filter(offer -> plan.isRejected(offer) || manyDeals && Deals.isDeal(offer))
        .filter(
            offer ->
                session.findings().stream()
                    .noneMatch(
                        finding ->
                            finding.error() && EcoreUtil.isAncestor(offer, finding.element())))
        .map(Offer::getId)
        .collect(Collectors.toSet());
  }

  /** The figures on screen, or null. */
  public Result result() {
    return solved == null ? null : solved.result();
  }

  public boolean hides(EObject card) {
    return card instanceof Source source
        && source.getId() != null
        && folded.contains(source.getId());
  }

  public void attach(Resource resource) {
    if (EcoreUtil.getExistingAdapter(resource, Holder.class) instanceof Holder holder) {
      holder.overlay = this;
    } else {
      resource.eAdapters().add(new Holder(this));
    }
  }

  private static final class Holder extends AdapterImpl {
    private volatile Overlay overlay;

    Holder(Overlay overlay) {
      this.overlay = overlay;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return type == Holder.class;
    }
  }
}
