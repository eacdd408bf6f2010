package org.procura.sirius.services;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.ProcurementCase;
import org.procura.model.RealisedYear;
import org.procura.model.TimeBlock;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.Finding;

/** Lets Sirius's Validate Diagram run the model's own rules. */
public final class ValidationServices {
  /** A fault in every cell would otherwise fill the screen. */
  static final int MOST = 5;

  public boolean passes(EObject element, boolean errors) {
    return complaints(element, errors).isEmpty();
  }

  /** The errors, or the warnings, that belong to an element's node. */
  public String complaints(EObject element, boolean errors) {
    List<String> messages =
        about(element, Cache.of(Cases.of(element)))
            .filter(finding -> finding.error() == errors)
            .map(Finding::message)
            .toList();
    int more = messages.size() - MOST;
    return more > 0
        ? String.join("; ", messages.subList(0, MOST)) + "; and " + more + " more"
        : String.join("; ", messages);
  }

  /** The findings that are shown on this element, because no part of it has a node for them. */
  static Stream<Finding> about(EObject element, List<Finding> findings) {
    return findings.stream().filter(finding -> drawn(finding.element()) == element);
  }

  /** What concerns the case as a whole is shown on the consumer. */
  private static EObject drawn(EObject element) {
    if (element instanceof ProcurementCase root) {
      return root.getConsumer();
    }
    boolean hasNode =
        element instanceof TimeBlock
            || element.eContainer() == null
            || element.eContainer() instanceof ProcurementCase
                && !(element instanceof RealisedYear);
    return hasNode ? element : drawn(element.eContainer());
  }

  /** Sirius asks node by node, but the rules run on the whole case. */
  private static final class Cache extends EContentAdapter {
    private List<Finding> findings;

    static synchronized List<Finding> of(ProcurementCase root) {
      Cache cache = (Cache) EcoreUtil.getExistingAdapter(root, Cache.class);
      if (cache == null) {
        cache = new Cache();
        root.eAdapters().add(cache);
      }
      if (cache.findings == null) {
        cache.findings = CaseValidator.validate(root);
      }
      return cache.findings;
    }

    @Override
    public void notifyChanged(Notification notification) {
      super.notifyChanged(notification);
      findings = null;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return type == Cache.class;
    }
  }
}
