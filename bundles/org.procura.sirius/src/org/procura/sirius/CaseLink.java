package org.procura.sirius;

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
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.io.CaseResource;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Foremost;
import org.procura.sirius.bridge.Overlay;
import org.procura.sirius.bridge.Representation;
import org.procura.sirius.bridge.Sirius;
import org.procura.sirius.diagram.DiagramFrame;
import org.procura.sirius.table.TableRepairs;
import org.procura.ui.Ui;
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
  private final CaseMoves moves;
  private final PendingText typing;
  private final UnsavedWork unsaved;
  private final Optional<LayoutStore> layout;
  private final FileWatch layoutFile;

  /** GMF's gestures reach the operation history, and bypass the listeners of the command stack. */
  private final IOperationHistoryListener edits = this::followLayout;

  /** That of the diagram's editor, while it is open. */
  private DiagramFrame frame;

  private IEditorPart framed;
  private boolean redrawPending;

  /** Set by Undo and Redo, until the next redraw. */
  private boolean retraced;

  /** Set while a selection comes from one of the editors. */
  private boolean selecting;

  private CaseLink(CaseResource resource, SiriusSession sirius) {
    this.resource = resource;
    this.sirius = sirius;
    session = new CaseSession(resource, sirius.domain(), sirius::recording);
    session.listen(this::changed);

    keeper = new CaseKeeper(resource, session, sirius, this::showNotices);
    moves = new CaseMoves(this, session, sirius, keeper);
    files = new CaseWatch(session.file(), moves::moved, moves::deleted);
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

  /** The case that its own session has open. */
  static Optional<ProcurementCase> rootOf(Path file) {
    return editorOf(file)
        .map(LINKS::get)
        .filter(link -> link.layout.isPresent())
        .map(link -> link.session.root());
  }

  /** The frame of the diagram that is open for an element's case. */
  static Optional<DiagramFrame> frameOf(EObject element) {
    return LINKS.values().stream()
        .filter(link -> link.resource == element.eResource())
        .findFirst()
        .map(link -> link.frame);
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
            Foremost.activate(editor, IWorkbenchCommandConstants.FILE_SAVE_AS, moves::saveAs);
            Foremost.activate(editor, IWorkbenchCommandConstants.FILE_REVERT, moves::revert);
            TableRepairs.prepare(editor, session);
            EditorTab.pointTo(session.file(), editor);
            if (representation(editor).filter(Representation.DIAGRAM::describes).isPresent()) {
              framed = editor;
              frame = new DiagramFrame(editor, session, this::show, this::redrawSoon);
            }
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

  private void show(Representation kind) {
    OpenHandler.show(kind, kind.subject(session.root()));
  }

  private void remove(IEditorPart editor) {
    CLOSED.add(editor);
    LINKS.remove(editor);
    if (editor == framed) {
      framed = null;
      frame = null;
    }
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

  List<IEditorPart> editors() {
    return LINKS.keySet().stream().filter(editor -> LINKS.get(editor) == this).toList();
  }

  private static void rememberTabs() {
    TabMemory.remember(
        LINKS.values().stream()
            .distinct()
            .flatMap(
                link ->
                    link.sirius.cache().stream()
                        .flatMap(cache -> link.moves.tabs(cache.caseFile()).stream()))
            .toList());
  }

  private void followLayout(OperationHistoryEvent event) {
    int type = event.getEventType();
    if (type == OperationHistoryEvent.DONE
        || type == OperationHistoryEvent.UNDONE
        || type == OperationHistoryEvent.REDONE) {
      layout.ifPresent(LayoutStore::follow);
      retraced |= type != OperationHistoryEvent.DONE;
      // A move, or a layer that is turned off, is no change of the case.
      Ui.later(this::redrawSoon);
    }
  }

  /** A table of terms stands for its source, whichever cell is selected. */
  private void select(IEditorPart editor, Object item) {
    EObject view = item instanceof EObject direct ? direct : Adapters.adapt(item, EObject.class);
    selecting = true;
    target(editor)
        .filter(Source.class::isInstance)
        .or(() -> Optional.ofNullable(view).map(each -> Features.one(each, "target")))
        .filter(session::contains)
        .ifPresent(session::select);
    selecting = false;
  }

  /** The diagram's editor has the notices. Without that in front, a view shows them. */
  private void showNotices() {
    if (framed == null || !framed.getSite().getPage().isPartVisible(framed)) {
      Ui.showView(TablesView.ID);
    }
  }

  private void changed(SessionChange change) {
    if (change == SessionChange.REVEAL) {
      if (framed == null) {
        TablesView.reveal();
      } else if (!framed.getSite().getPage().isPartVisible(framed)) {
        framed.getSite().getPage().activate(framed);
      }
    } else if (change == SessionChange.SELECTION) {
      if (frame != null && !selecting) {
        frame.select(session.selection());
      }
    } else if (change == SessionChange.MODEL) {
      unsaved.follow(keeper.sync());
      closeOrphans();
    } else if (change == SessionChange.TYPING && session.drafts().anyOpen()) {
      // A redraw would close the cell that is being typed in.
      Ui.later(
          () ->
              editors().stream().findAny().ifPresent(any -> sirius.ifIdle(this::settleDirtiness)));
    } else {
      redrawSoon();
    }
  }

  void redrawSoon() {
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
    } else if (!session.isSettled() || !sirius.ifIdle(this::draw)) {
      Display.getCurrent().timerExec(RETRY_MILLIS, this::redraw);
    }
  }

  private void draw() {
    redrawPending = false;
    Overlay before = Overlay.of(session.root());
    Overlay now =
        frame == null
            ? Overlay.of(session, Overlay.isCrowded(session.root()))
            : frame.seen(Overlay.of(session, frame.isFolding()));
    if (now.solving() && before.solving() && now.result() == before.result()) {
      return;
    }
    now.attach(resource);
    List<IEditorPart> alive = editors().stream().filter(this::isAlive).toList();
    sirius.redraw(alive.stream().flatMap(editor -> representation(editor).stream()).toList());
    alive.forEach(TableRepairs::repaint);
    if (frame != null) {
      frame.show(layout.map(LayoutStore::problem).orElse(""));
    }
    if (retraced) {
      retraced = false;
      keeper.noticeReturn();
    }
    settleDirtiness();
    if (before.solving() && !now.solving() && !session.solver().failure().isEmpty()) {
      showNotices();
    }
  }

  /**
   * Closes the tables of sources that are gone. The diagram stands in for the last editor, with
   * which the unsaved edits would go.
   */
  private void closeOrphans() {
    List<IEditorPart> orphans = editors().stream().filter(editor -> !isAlive(editor)).toList();
    if (!orphans.isEmpty() && layout.isPresent()) {
      if (orphans.equals(editors())) {
        show(Representation.DIAGRAM);
      }
      orphans.forEach(editor -> editor.getSite().getPage().closeEditor(editor, false));
    }
  }

  private boolean isAlive(IEditorPart editor) {
    return target(editor).filter(session::contains).isPresent();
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

  static Optional<EObject> representation(IEditorPart editor) {
    return Optional.ofNullable((EObject) Sirius.call(editor, "getRepresentation"));
  }

  private static Optional<EObject> target(IEditorPart editor) {
    return representation(editor).map(each -> Features.one(each, "target"));
  }
}
