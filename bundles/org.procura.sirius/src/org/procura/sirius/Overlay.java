package org.procura.sirius;

import java.util.List;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.result.Result;
import org.procura.model.validation.Finding;
import org.procura.report.flow.Annotations;
import org.procura.ui.session.CaseSession;

/**
 * What representations show besides the case. Sirius calls services on any thread, so they read
 * this snapshot of the workbench's session, which hangs on the case's resource.
 *
 * @param result the result that the plan comes from, or null
 * @param failure why the last solve gave no plan or the result cannot be read, or nothing
 */
public record Overlay(
    Result result, Annotations plan, List<Finding> findings, boolean solving, String failure) {
  private static final Overlay NONE = new Overlay(null, Annotations.NONE, List.of(), false, "");

  /** What is attached to the case of an element. */
  public static Overlay of(EObject element) {
    Resource resource = element.eResource();
    return resource != null
            && EcoreUtil.getExistingAdapter(resource, Holder.class) instanceof Holder holder
        ? holder.overlay
        : NONE;
  }

  /** What a session shows now. Call it on the UI thread. */
  public static Overlay of(CaseSession session) {
    String failure = session.solver().failure();
    return new Overlay(
        session.results().result().orElse(null),
        session.results().annotations(),
        session.findings(),
        session.solver().isRunning(),
        failure.isEmpty() ? session.results().unreadable() : failure);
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
