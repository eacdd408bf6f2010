package org.procura.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Widget;
import org.procura.model.NamedElement;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.io.CaseResource;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Scope;
import org.procura.ui.Ui;
import org.procura.ui.solve.WarmWorker;

/**
 * One open case with all that its editor and the views share: commands, selection, findings and
 * result. It hangs on the case's resource, so it serves any EMF editor. Use it on the UI thread.
 */
public final class CaseSession {
  private final CaseResource resource;
  private final EditingDomain domain;
  private final UnaryOperator<Command> wrapper;
  private final ListenerList<Consumer<SessionChange>> listeners = new ListenerList<>();
  private final Watcher watcher = new Watcher();
  private final Drafts drafts = new Drafts(() -> fire(SessionChange.TYPING));
  private final SessionResults results;
  private final BackgroundValidation analysis;
  private final SessionSolver solver;
  private final AtomicBoolean changePending = new AtomicBoolean();
  private ProcurementCase root;
  private EObject selection;
  private String selectedScenario;
  private Scope scope = Scope.ALL;
  private String notice = "";
  private boolean closed;

  /** Starts a session on a loaded case that belongs to this editing domain. */
  public CaseSession(CaseResource resource, EditingDomain domain) {
    this(resource, domain, UnaryOperator.identity());
  }

  /** The same, for a domain that needs every edit wrapped in a command of its own kind. */
  public CaseSession(CaseResource resource, EditingDomain domain, UnaryOperator<Command> wrapper) {
    this.wrapper = wrapper;
    this.resource = resource;
    this.domain = domain;
    root = resource.root();
    selection = root.getRisk();
    analysis = new BackgroundValidation(this);
    results = new SessionResults(this, analysis);
    solver = new SessionSolver(this);
    resource.eAdapters().add(watcher);
    analysis.restart();
    WarmWorker.prepare();
  }

  /** The session of a case's resource, if it has one. */
  public static Optional<CaseSession> of(Resource resource) {
    return resource == null
        ? Optional.empty()
        : resource.eAdapters().stream()
            .filter(Watcher.class::isInstance)
            .map(each -> ((Watcher) each).session())
            .findFirst();
  }

  /** The case. A reload replaces it, so never keep it. */
  public ProcurementCase root() {
    return root;
  }

  public Path file() {
    return resource.path();
  }

  public CommandStack commands() {
    return domain.getCommandStack();
  }

  /** What is being typed. Commit it before any action that reads the case or takes a field away. */
  public Drafts drafts() {
    return drafts;
  }

  /** Runs a change to the case as one undoable command, after what was typed before it. */
  public void edit(String label, Runnable change) {
    if (closed) {
      return;
    }
    drafts.commitQuietly();
    commands().execute(wrapper.apply(new EditCommand(label, resource, change)));
    announceChange();
  }

  /** Runs a change that makes an element, and selects that. */
  public void create(String label, Supplier<? extends EObject> change) {
    AtomicReference<EObject> made = new AtomicReference<>();
    edit(label, () -> made.set(change.get()));
    select(made.get());
  }

  /** A copy for other threads, with all that was typed so far. */
  public ProcurementCase snapshot() {
    drafts.commitQuietly();
    return EcoreUtil.copy(root);
  }

  public boolean contains(EObject element) {
    return element != null && EcoreUtil.isAncestor(root, element);
  }

  /** The selected element, which is the case itself where no other is. */
  public EObject selection() {
    return contains(selection) ? selection : root;
  }

  /** The name of the scenario that is selected within the selected set. */
  public Optional<String> selectedScenario() {
    return Optional.ofNullable(selectedScenario);
  }

  public void select(EObject element) {
    select(element, null);
  }

  public void select(EObject element, String scenario) {
    if (element != selection || !Objects.equals(scenario, selectedScenario)) {
      // Another selection takes the fields away. If it must wait, lists go back to the old one.
      if (drafts.commit()) {
        selection = element;
        selectedScenario = scenario;
      }
      fire(SessionChange.SELECTION);
    }
  }

  /** Selects the element with this identifier, if the case still has it. */
  public void selectById(String id) {
    Optional.ofNullable(id).map(resource::getEObject).ifPresent(this::select);
  }

  /** Selects an element and brings its numbers on screen. */
  public void reveal(EObject element) {
    select(element, element == selection ? selectedScenario : null);
    if (selection == element) {
      fire(SessionChange.REVEAL);
    }
  }

  public Scope scope() {
    return scope;
  }

  public void setScope(Scope scope) {
    this.scope = scope;
    fire(SessionChange.ANNOTATIONS);
  }

  /** What has happened to the case that its user did not do, or nothing. */
  public String notice() {
    return notice;
  }

  public void setNotice(String notice) {
    this.notice = notice;
    fire(SessionChange.ANNOTATIONS);
  }

  /** What validation found. It runs in the background, so it may be a moment behind. */
  public List<Finding> findings() {
    return analysis.findings();
  }

  /** Whether the findings and the result's staleness have caught up with the case. */
  public boolean isSettled() {
    return !changePending.get() && analysis.isDone() && !results.isLoading();
  }

  boolean isOpen() {
    return !closed;
  }

  public SessionResults results() {
    return results;
  }

  public SessionSolver solver() {
    return solver;
  }

  /** Listens until the returned code is run. */
  public Runnable listen(Consumer<SessionChange> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Listens for as long as a widget lives. */
  public void listen(Widget owner, Consumer<SessionChange> listener) {
    Runnable stop =
        listen(
            change -> {
              if (!owner.isDisposed()) {
                listener.accept(change);
              }
            });
    owner.addDisposeListener(event -> stop.run());
  }

  public void fire(SessionChange change) {
    if (!closed) {
      listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(change)));
    }
  }

  /** Tells the session that its resource has a new place. */
  public void moved() {
    results.followFile();
    analysis.restart();
  }

  /** Tells the session that its case and the file agree again, after a save or a reload. */
  public void inStepWithFile() {
    notice = "";
    announceChange();
    results.setFileDiffers(false);
    solver.dismissFailure();
  }

  public void close() {
    closed = true;
    solver.abandon();
    results.close();
    analysis.close();
    resource.eAdapters().remove(watcher);
  }

  private void announceChange() {
    // Sirius reloads on a thread of its own. The end of that is announced too.
    if (!changePending.getAndSet(false)
        || closed
        || resource.getContents().isEmpty()
        || resource.isLoading()) {
      return;
    }
    if (root != resource.root()) {
      String id = selection instanceof NamedElement named ? named.getId() : null;
      root = resource.root();
      selection =
          id != null
              ? resource.getEObject(id)
              : selection instanceof RiskSettings ? root.getRisk() : root;
    }
    scope = new Scope(stillThere(scope.periodId()), stillThere(scope.blockId()));
    analysis.restart();
    fire(SessionChange.MODEL);
  }

  private String stillThere(String id) {
    return id != null && resource.getEObject(id) != null ? id : null;
  }

  /** Turns a burst of EMF notifications, from any thread, into one change on the UI thread. */
  private final class Watcher extends EContentAdapter {
    CaseSession session() {
      return CaseSession.this;
    }

    @Override
    public void notifyChanged(Notification notification) {
      super.notifyChanged(notification);
      boolean content =
          notification.getNotifier() != resource
              || notification.getFeatureID(Resource.class) == Resource.RESOURCE__CONTENTS
              || notification.getFeatureID(Resource.class) == Resource.RESOURCE__IS_LOADED;
      if (content && !notification.isTouch() && !changePending.getAndSet(true)) {
        Ui.later(CaseSession.this::announceChange);
      }
    }
  }
}
