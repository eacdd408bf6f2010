package org.procura.sirius;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.IEditorPart;
import org.procura.model.io.CaseResource;
import org.procura.model.io.xmi.ProcuraResource;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Representation;
import org.procura.sirius.bridge.Sirius;
import org.procura.sirius.diagram.FlowArrangement;
import org.procura.sirius.diagram.Placement;
import org.procura.ui.WorkspaceFiles;

/** The session in which Sirius holds a case and its representations. */
final class SiriusSession {
  private final IProgressMonitor monitor = new NullProgressMonitor();
  private final Object session;

  /** Marks a session whose diagrams are kept arranged. */
  private static final class Watched extends AdapterImpl {}

  private SiriusSession(Object session) {
    this.session = session;
    List<Adapter> adapters = domain().getResourceSet().eAdapters();
    if (adapters.stream().noneMatch(Watched.class::isInstance)) {
      adapters.add(new Watched());
      beforeEachCommit(Placement::follow);
    }
  }

  /** The session of an open editor. */
  static SiriusSession of(IEditorPart editor) {
    return new SiriusSession(Sirius.call(editor.getEditorInput(), "getSession"));
  }

  /** The session that holds an element of a case. */
  static SiriusSession of(EObject element) {
    return new SiriusSession(Sirius.call(sessions(), "getSession", element));
  }

  /** The session of a case, which is started if need be. It takes long. */
  static SiriusSession open(Path caseFile) throws IOException {
    CaseCache cache = new CaseCache(caseFile);
    Object running = Sirius.call(sessions(), "getExistingSession", cache.uri());
    if (running != null) {
      return new SiriusSession(running);
    }
    cache.clear();
    IProgressMonitor monitor = new NullProgressMonitor();
    Object started = Sirius.call(sessions(), "getSession", cache.uri(), monitor);
    Sirius.call(started, "open", monitor);
    SiriusSession session = new SiriusSession(started);
    cache.attach(session.domain().getResourceSet());
    return session;
  }

  /** None where the user opened a representation of a modelling project of their own. */
  Optional<CaseCache> cache() {
    return CaseCache.of(domain().getResourceSet());
  }

  /** Ends a case's own session without saving. */
  void close() {
    if (isOpen() && cache().isPresent()) {
      Optional.ofNullable(
              Sirius.call(
                  Sirius.constant("ui.business.api.session.SessionUIManager", "INSTANCE"),
                  "getUISession",
                  session))
          .ifPresent(editing -> Sirius.call(editing, "close", false));
      if (isOpen()) {
        Sirius.call(session, "close", monitor);
      }
    }
  }

  /** Call it with an editor open: the first of those gives the session a new way to reload. */
  void takeOverFiles() {
    SessionFiles.takeOver(session, domain().getCommandStack());
  }

  /** Deletes the representations of what a case no longer has. Call it within a transaction. */
  void dropOrphans() {
    all(Sirius.call(dialects(), "getAllRepresentationDescriptors", session), EObject.class)
        .filter(
            each ->
                Features.one(each, "target") == null
                    || Features.one(each, "target").eResource() == null)
        .toList()
        .forEach(each -> Sirius.call(dialects(), "deleteRepresentation", each, session));
  }

  /** Has the editors count as unsaved, for an edit that has not reached a transaction. */
  void markUnsaved(EObject representation) {
    silently(
        () ->
            Features.set(
                descriptor(representation), "documentation", Long.toString(System.nanoTime())));
  }

  private static EObject descriptor(EObject representation) {
    return (EObject)
        Sirius.call(
            Sirius.create("business.api.query.DRepresentationQuery", representation),
            "getRepresentationDescriptor");
  }

  EditingDomain domain() {
    return (EditingDomain) Sirius.call(session, "getTransactionalEditingDomain");
  }

  /** The session's own copy of a case, which is added to it if need be. */
  CaseResource resource(Path file) {
    URI uri =
        WorkspaceFiles.find(file)
            .map(own -> URI.createPlatformResourceURI(own.getFullPath().toString(), true))
            .orElseGet(() -> ProcuraResource.uriOf(file));
    if (cases().noneMatch(each -> each.getURI().equals(uri))) {
      setUp(() -> silently(() -> Sirius.call(session, "addSemanticResource", uri, monitor)));
    }
    return (CaseResource) domain().getResourceSet().getResource(uri, true);
  }

  /** Finds or makes a representation of an element, and opens it. */
  void show(Representation kind, EObject target) {
    setUp(() -> openEditor(kind, target));
  }

  /** Makes a change that the user did not ask for, so a session that was clean is saved again. */
  private void setUp(Runnable change) {
    AutoSave.holdOff(
        session,
        () -> {
          boolean clean = isClean();
          change.run();
          if (clean && !isClean() && !hasEditedLayout()) {
            save();
          }
        });
  }

  private void openEditor(Representation kind, EObject target) {
    if (viewpoint().isEmpty()) {
      Sirius.call(
          Sirius.call(Sirius.type("ui.business.api.session.UserSession"), "from", target),
          "selectViewpoint",
          Registration.VIEWPOINT);
      // Undo must not take the viewpoint away from under its editors.
      domain().getCommandStack().flush();
    }
    EObject description = description(kind);
    boolean isNew = find(description, target).isEmpty();
    if (isNew) {
      silently(
          () ->
              Sirius.call(
                  dialects(),
                  "createRepresentation",
                  kind.title(target),
                  target,
                  description,
                  session,
                  monitor));
    }
    EObject shown = find(description, target).orElseThrow();
    if (isNew) {
      prepare(kind, shown);
    }
    Sirius.call(
        Sirius.constant("ui.business.api.dialect.DialectUIManager", "INSTANCE"),
        "openEditor",
        session,
        shown,
        monitor);
  }

  private EObject description(Representation kind) {
    return Features.many(viewpoint().orElseThrow(), "ownedRepresentations").stream()
        .filter(each -> kind.description().equals(Features.value(each, "name")))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Redraws representations for a change that is no edit, such as a new plan. What they show of it
   * is derived, so a session that was clean stays so.
   */
  void redraw(Collection<EObject> representations) {
    boolean clean = isClean();
    silently(
        () -> representations.forEach(each -> Sirius.call(dialects(), "refresh", each, monitor)));
    // GMF's views follow only as that transaction ends.
    silently(() -> representations.forEach(this::tidy));
    if (clean && !hasEditedLayout()) {
      representations.forEach(each -> each.eResource().setModified(false));
    }
  }

  private void tidy(EObject representation) {
    if (Representation.DIAGRAM.describes(representation)) {
      // The filter only carries out what the overlay says is folded.
      Features.set(
          representation,
          "activatedFilters",
          Features.many(Features.one(representation, "description"), "filters"));

      cache()
          .map(CaseCache::layout)
          .filter(layout -> layout.isBehind(representation))
          .ifPresent(layout -> layout.load(representation));
      FlowArrangement.keepUp(representation);
    }
    Stream.of(Representation.values())
        .filter(kind -> cache().isPresent() && kind.describes(representation))
        .forEach(
            kind ->
                Features.set(
                    descriptor(representation),
                    "name",
                    kind.title(Features.one(representation, "target"))));
  }

  /**
   * Wraps an edit in a command that records its whole transaction. Without that, an undo would
   * restore the case but not what Sirius did to its diagrams in response.
   */
  Command recording(Command edit) {
    return recording(
        edit.getLabel(),
        () -> {
          try {
            edit.execute();
          } catch (AbortExecutionException nothingChanged) {
            // Eclipse empties the undo history after any other failure than a cancel.
            throw new OperationCanceledException();
          }
        });
  }

  private Command recording(String label, Runnable change) {
    Object command = Sirius.create("tools.api.command.SiriusCommand", domain(), label);
    Object task =
        Sirius.implement(
            "business.api.helper.task.ICommandTask",
            (method, arguments) ->
                switch (method) {
                  case "execute" -> {
                    change.run();
                    yield null;
                  }
                  case "canExecute", "executeMyselfChildrenTasks" -> true;
                  case "getLabel" -> label;
                  default -> List.of();
                });
    Sirius.call(Sirius.call(command, "getTasks"), "add", task);
    return (Command) command;
  }

  /** Lets code answer the changes of each transaction with more, which are undone with them. */
  private void beforeEachCommit(Function<List<Notification>, Optional<Runnable>> answer) {
    Class<?> options = Sirius.type("ext.base.Options");
    Object trigger =
        Sirius.implement(
            "business.api.session.ModelChangeTrigger",
            (method, arguments) ->
                method.equals("priority")
                    ? Integer.MAX_VALUE
                    : answer
                        .apply(all(arguments[0], Notification.class).toList())
                        .map(more -> Sirius.call(options, "newSome", recording("Arrange", more)))
                        .orElseGet(() -> Sirius.call(options, "newNone")));
    Sirius.call(
        Sirius.call(session, "getEventBroker"),
        "addLocalTrigger",
        Sirius.constant("tools.api.ui.RefreshEditorsPrecommitListener", "IS_IMPACTING"),
        trigger);
  }

  /** Ends the tool that is running without a trace, so that it is no step to undo. */
  void discardTool() {
    Sirius.call(Sirius.call(domain(), "getActiveTransaction"), "abort", Status.CANCEL_STATUS);
  }

  /**
   * Runs code on the UI thread, unless Sirius or the workspace is at work, and says whether it did.
   * Waiting could deadlock: a reload holds the workspace, and then needs this thread.
   */
  boolean ifIdle(Runnable code) {
    IJobManager jobs = Job.getJobManager();
    if (isBusy() || jobs.currentRule() != null) {
      return false;
    }
    IProgressMonitor impatient = new NullProgressMonitor();
    impatient.setCanceled(true);
    ISchedulingRule workspace = ResourcesPlugin.getWorkspace().getRoot();
    try {
      jobs.beginRule(workspace, impatient);
      code.run();
      return true;
    } catch (OperationCanceledException taken) {
      return false;
    } finally {
      jobs.endRule(workspace);
    }
  }

  /** Whether a command or a save is under way. */
  private boolean isBusy() {
    return Sirius.call(domain(), "getActiveTransaction") != null || AutoSave.isUnderWay();
  }

  boolean isOpen() {
    return (Boolean) Sirius.call(session, "isOpen");
  }

  boolean isClean() {
    return domain().getResourceSet().getResources().stream()
        .noneMatch(
            each ->
                each.isModified()
                    && (each.getURI().isPlatformResource() || each.getURI().isFile()));
  }

  boolean hasEditedCase() {
    return cases().anyMatch(Resource::isModified);
  }

  boolean hasEditedLayout() {
    return cache().filter(cache -> cache.layout().hasEdits()).isPresent();
  }

  void save() {
    Sirius.call(session, "save", monitor);
  }

  /** Makes a new representation show what matters at first sight. */
  private void prepare(Representation kind, EObject shown) {
    if (kind == Representation.DIAGRAM) {

      silently(() -> tidy(shown));
    } else if (kind == Representation.TIME_BLOCKS) {
      silently(
          () ->
              Features.many(shown, "ownedTreeItems")
                  .forEach(item -> Features.set(item, "expanded", true)));
    } else if (kind == Representation.PLAN) {
      silently(
          () ->
              Features.many(shown, "lines").forEach(line -> Features.set(line, "collapsed", true)));
    }
  }

  /** Runs a change in a transaction that stays off the undo stack. */
  void silently(Runnable change) {
    Object transaction = Sirius.call(domain(), "startTransaction", false, Map.of());
    try {
      change.run();
    } catch (RuntimeException e) {
      Sirius.call(transaction, "rollback");
      throw e;
    }
    Sirius.call(transaction, "commit");
  }

  private Optional<EObject> viewpoint() {
    return all(Sirius.call(session, "getSelectedViewpoints", false), EObject.class)
        .filter(each -> Registration.VIEWPOINT.equals(Features.value(each, "name")))
        .findFirst();
  }

  private Optional<EObject> find(EObject description, EObject target) {
    return all(
            Sirius.call(dialects(), "getRepresentationDescriptors", target, session), EObject.class)
        .filter(each -> Features.one(each, "description") == description)
        .map(each -> Features.one(each, "representation"))
        .findFirst();
  }

  private Stream<CaseResource> cases() {
    return all(Sirius.call(session, "getSemanticResources"), CaseResource.class);
  }

  private static <T> Stream<T> all(Object collection, Class<T> type) {
    return ((Collection<?>) collection).stream().filter(type::isInstance).map(type::cast);
  }

  private static Object sessions() {
    return Sirius.constant("business.api.session.SessionManager", "INSTANCE");
  }

  private static Object dialects() {
    return Sirius.constant("business.api.dialect.DialectManager", "INSTANCE");
  }
}
