package org.procura.sirius;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.procura.model.NamedElement;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseResource;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.Deals;
import org.procura.report.flow.FlowLayout;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Overlay;
import org.procura.sirius.bridge.Representation;
import org.procura.sirius.bridge.Sirius;
import org.procura.sirius.diagram.DiagramBar;
import org.procura.sirius.table.TableRepairs;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.page.TablesView;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.FileWatch;
import org.procura.ui.session.SessionChange;

/**
 * Joins the Sirius editors of one case to a workbench session on Sirius's own copy of it. It lasts
 * until the last of those editors closes, and so does the case's own Sirius session.
 */
final class CaseLink {
  private static final int RETRY_MILLIS = 100;

  private static final Map<IEditorPart, CaseLink> LINKS = new LinkedHashMap<>();
  private static final Set<IEditorPart> CLOSED = Collections.newSetFromMap(new WeakHashMap<>());

  private final CaseResource resource;
  private final SiriusSession sirius;
  private final CaseSession session;
  private final CaseWatch files;
  private final CaseKeeper keeper;
  private final PendingText typing;
  private final UnsavedWork unsaved;
  private final Optional<LayoutStore> layout;
  private final FileWatch layoutFile;

  /** GMF's gestures reach the operation history, and bypass the listeners of the command stack. */
  private final IOperationHistoryListener edits = this::followLayout;

  private DiagramBar bar;
  private boolean redrawPending;

  /** Null until the user has chosen. */
  private Boolean folding;

  private CaseLink(CaseResource resource, SiriusSession sirius) {
    this.resource = resource;
    this.sirius = sirius;
    session = new CaseSession(resource, sirius.domain(), sirius::recording);
    session.listen(this::changed);
    files = new CaseWatch(session.file(), this::moved, this::deleted);
    keeper = new CaseKeeper(resource, session, sirius);
    typing = new PendingText(session);
    unsaved = new UnsavedWork(resource);
    layout = sirius.cache().map(CaseCache::layout);
    layoutFile =
        new FileWatch(() -> layout.map(LayoutStore::file).stream().toList(), this::redrawSoon);
    // Sirius may have reloaded the case while it had no editor, and that must not be undone.
    if (resource.loads() > 1) {
      Ui.later(session.commands()::flush);
    }
    OperationHistoryFactory.getOperationHistory().addOperationHistoryListener(edits);
  }

  /** The link of a Sirius editor, if that shows a case. */
  static Optional<CaseLink> of(IEditorPart editor) {
    if (!LINKS.containsKey(editor)
        && !CLOSED.contains(editor)
        && target(editor).map(EObject::eResource).orElse(null) instanceof CaseResource resource) {
      LINKS.values().stream()
          .filter(link -> link.resource == resource)
          .findFirst()
          .orElseGet(() -> new CaseLink(resource, SiriusSession.of(editor)))
          .add(editor);
    }
    return Optional.ofNullable(LINKS.get(editor));
  }

  /** The editor that shows a case: the one in front if it does, or else the first opened. */
  static Optional<IEditorPart> editorOf(Path file) {
    return LINKS.keySet().stream()
        .filter(editor -> LINKS.get(editor).session.file().equals(file))
        .max(
            Comparator.comparing(editor -> editor.getSite().getPage().getActiveEditor() == editor));
  }

  /** The editors in which a modelling project's own session has a copy of a case. */
  static List<IEditorPart> foreignEditors(Path file) {
    return LINKS.keySet().stream()
        .filter(
            editor ->
                LINKS.get(editor).layout.isEmpty() && LINKS.get(editor).session.file().equals(file))
        .toList();
  }

  CaseSession session() {
    return session;
  }

  private void add(IEditorPart editor) {
    LINKS.put(editor, this);
    IWorkbenchPage page = editor.getSite().getPage();
    page.addPartListener(
        new IPartListener2() {
          @Override
          public void partBroughtToTop(IWorkbenchPartReference part) {
            ISelectionProvider selections = editor.getSite().getSelectionProvider();
            if (part.getPart(false) == editor
                && selections != null
                && selections.getSelection() instanceof IStructuredSelection items) {
              select(editor, items.getFirstElement());
            }
          }

          @Override
          public void partClosed(IWorkbenchPartReference part) {
            if (part.getPart(false) == editor) {
              page.removePartListener(this);
              remove(editor);
            }
          }
        });
    // The editor may still be opening, and the caller may be working out which keys are active.
    Ui.later(
        () -> {
          if (LINKS.containsKey(editor)) {
            EditorKeys.bind(editor.getEditorSite());
            TableRepairs.prepare(editor, session);
            representation(editor)
                .filter(Representation.DIAGRAM::describes)
                .ifPresent(any -> bar = new DiagramBar(editor, session, this::fold));
            rememberTabs();
            redrawSoon();
            select(editor, null);
            editor
                .getSite()
                .getSelectionProvider()
                .addSelectionChangedListener(
                    event -> select(editor, event.getStructuredSelection().getFirstElement()));
          }
        });
  }

  /** Folds or unfolds the rejected offers in a case's diagram. */
  static void fold(EObject element, boolean folded) {
    LINKS.values().stream()
        .filter(link -> link.resource == element.eResource())
        .findFirst()
        .ifPresent(link -> link.fold(folded));
  }

  private void fold(boolean folded) {
    folding = folded;
    redrawSoon();
  }

  private boolean isFolding() {
    return folding != null
        ? folding
        : Overlay.hasManyDeals(session.root())
            || SourceKinds.offers(session.root()).stream()
                    .filter(offer -> !Deals.isDeal(offer))
                    .count()
                > FlowLayout.MOST_IN_COLUMN;
  }

  private void remove(IEditorPart editor) {
    CLOSED.add(editor);
    LINKS.remove(editor);
    boolean ending = PlatformUI.getWorkbench().isClosing();
    if (!ending) {
      rememberTabs();
    }
    if (!LINKS.containsValue(this)) {
      OperationHistoryFactory.getOperationHistory().removeOperationHistoryListener(edits);
      typing.close();
      files.close();
      keeper.close();
      layoutFile.close();
      unsaved.close();
      session.close();
      layout.ifPresent(LayoutStore::abandon);
      if (!ending) {
        // Sirius is still busy with the editor.
        Ui.later(this::endUnusedSession);
      }
    }
  }

  private void endUnusedSession() {
    if (LINKS.values().stream().noneMatch(link -> link.resource == resource)) {
      sirius.close();
    }
  }

  private List<IEditorPart> editors() {
    return LINKS.keySet().stream().filter(editor -> LINKS.get(editor) == this).toList();
  }

  private List<EditorTab> tabs(IFile file) {
    return editors().stream()
        .flatMap(
            editor -> representation(editor).flatMap(shown -> EditorTab.of(shown, file)).stream())
        .toList();
  }

  private static void rememberTabs() {
    TabMemory.remember(
        LINKS.values().stream()
            .distinct()
            .flatMap(
                link ->
                    link.sirius.cache().stream()
                        .flatMap(cache -> link.tabs(cache.caseFile()).stream()))
            .toList());
  }

  /** Editors with unsaved work stay, and saving brings the file back. */
  private void deleted() {
    if (layout.isEmpty() || Files.exists(session.file())) {
      return;
    } else if (resource.isModified() || sirius.hasEditedLayout()) {
      session
          .solver()
          .warn(session.file().getFileName() + " has been deleted. Saving brings it back.");
    } else {
      editors().forEach(editor -> editor.getSite().getPage().closeEditor(editor, false));
    }
  }

  /** A session cannot follow its case, so a new one takes over its tabs and its unsaved work. */
  private void moved(IFile file) {
    if (layout.isEmpty() || editors().isEmpty()) {
      return;
    }
    List<EditorTab> tabs = tabs(file);
    ProcurementCase snapshot = session.snapshot();
    ProcurementCase base = keeper.sync().base();
    boolean edited = resource.isModified();
    Ui.waitFor(
        OpenHandler.TITLE,
        () -> {
          layout.get().handOver(new CaseCache(file).layout());
          return file;
        });
    editors().forEach(editor -> editor.getSite().getPage().closeEditor(editor, false));
    tabs.forEach(OpenHandler::reopen);
    editorOf(WorkspaceFiles.path(file))
        .filter(any -> edited)
        .ifPresent(editor -> LINKS.get(editor).keeper.sync().resume(base, snapshot));
  }

  private void followLayout(OperationHistoryEvent event) {
    int type = event.getEventType();
    if (type == OperationHistoryEvent.DONE
        || type == OperationHistoryEvent.UNDONE
        || type == OperationHistoryEvent.REDONE) {
      layout.ifPresent(LayoutStore::follow);
    }
  }

  /** A table of terms stands for its source, whichever cell is selected. */
  private void select(IEditorPart editor, Object item) {
    EObject view = item instanceof EObject direct ? direct : Adapters.adapt(item, EObject.class);
    target(editor)
        .filter(NamedElement.class::isInstance)
        .or(() -> Optional.ofNullable(view).map(each -> Features.one(each, "target")))
        .filter(session::contains)
        .ifPresent(session::select);
  }

  private void changed(SessionChange change) {
    if (change == SessionChange.REVEAL) {
      TablesView.reveal();
    } else if (change == SessionChange.MODEL) {
      unsaved.follow(keeper.sync());
    } else if (change == SessionChange.TYPING && session.drafts().anyOpen()) {
      // A redraw would close the cell that is being typed in.
      Ui.later(
          () ->
              editors().stream().findAny().ifPresent(any -> sirius.ifIdle(this::settleDirtiness)));
    } else if (change != SessionChange.SELECTION) {
      redrawSoon();
    }
  }

  private void redrawSoon() {
    if (!redrawPending) {
      redrawPending = true;
      Ui.later(this::redraw);
    }
  }

  private void redraw() {
    if (!LINKS.containsValue(this) || !sirius.isOpen() || files.hasMoved()) {
      return;
    } else if (resource.getContents().isEmpty()) {
      // The file could not be reloaded, and a refresh would now empty the diagrams.
      redrawPending = false;
      String failure = session.solver().failure();
      showProblem(failure.isEmpty() ? "" : "The diagram is out of date. " + failure);
    } else if (!session.isSettled() || !sirius.ifIdle(this::draw)) {
      Display.getCurrent().timerExec(RETRY_MILLIS, this::redraw);
    }
  }

  private void draw() {
    redrawPending = false;
    Overlay before = Overlay.of(session.root());
    Overlay now = Overlay.of(session, isFolding());
    if (now.solving() && before.solving() && now.result() == before.result()) {
      return;
    }
    now.attach(resource);
    List<EObject> shown =
        editors().stream()
            .filter(editor -> target(editor).filter(session::contains).isPresent())
            .flatMap(editor -> representation(editor).stream())
            .toList();
    sirius.redraw(shown);
    editors().forEach(TableRepairs::repaint);
    showProblem(
        resource.isBehind()
            ? session.solver().failure()
            : layout.map(LayoutStore::problem).orElse(""));
    settleDirtiness();
    if (before.solving() && !now.solving() && !session.solver().failure().isEmpty()) {
      // Its banner has room for the whole message.
      Ui.showView(TablesView.ID);
    }
  }

  /**
   * The editors are unsaved for what their user did, and not for what Sirius redrew or reloaded.
   */
  private void settleDirtiness() {
    boolean edited =
        sirius.hasEditedCase() || sirius.hasEditedLayout() || session.drafts().anyOpen();
    if (edited && sirius.isClean()) {
      editors().stream()
          .flatMap(editor -> representation(editor).stream())
          .findFirst()
          .ifPresent(sirius::markUnsaved);
    } else if (!edited && layout.isPresent() && editors().stream().anyMatch(IEditorPart::isDirty)) {
      sirius.save();
    }
  }

  private void showProblem(String problem) {
    if (bar != null) {
      bar.show(isFolding(), problem);
    }
  }

  private static Optional<EObject> representation(IEditorPart editor) {
    return Optional.ofNullable((EObject) Sirius.call(editor, "getRepresentation"));
  }

  private static Optional<EObject> target(IEditorPart editor) {
    return representation(editor).map(each -> Features.one(each, "target"));
  }
}
