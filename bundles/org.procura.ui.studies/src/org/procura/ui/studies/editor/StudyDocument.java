package org.procura.ui.studies.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.study.Study;

/** A study that is being edited. It is so small that undo simply keeps whole copies. */
final class StudyDocument {
  private final Deque<Study> past = new ArrayDeque<>();
  private final Deque<Study> future = new ArrayDeque<>();
  private final Runnable changed;
  private Study saved;
  private boolean unreadable;
  private Study study;
  private Object lastSource;

  StudyDocument(Study loaded, Runnable changed) {
    this.changed = changed;
    saved = loaded;
    study = loaded;
  }

  /** Each edit replaces it, so never keep it. */
  Study study() {
    return study;
  }

  /** Edits in a row from the same source, such as keys typed into one field, undo as one. */
  void edit(Object source, Consumer<Study> change) {
    Study next = EcoreUtil.copy(study);
    change.accept(next);
    if (!EcoreUtil.equals(next, study)) {
      if (source == null || source != lastSource) {
        past.push(study);
      }
      future.clear();
      become(next, source);
    }
  }

  boolean canUndo() {
    return !past.isEmpty();
  }

  boolean canRedo() {
    return !future.isEmpty();
  }

  void undo() {
    future.push(study);
    become(past.pop(), null);
  }

  void redo() {
    past.push(study);
    become(future.pop(), null);
  }

  boolean isDirty() {
    return unreadable || !EcoreUtil.equals(study, saved);
  }

  /** The version that the unsaved edits started from. */
  Study saved() {
    return saved;
  }

  /** Says that the file holds this version, from which the edits stem. */
  void setSaved(Study onDisk) {
    saved = onDisk;
    unreadable = false;
    become(study, null);
  }

  /**
   * Says that the file holds nothing usable, so that even undoing all edits leaves work unsaved.
   */
  void setUnreadable() {
    unreadable = true;
    become(study, null);
  }

  /** Takes what the file now holds, which cannot be undone, and the edits on it as one step. */
  void reload(Study onDisk, Study edited) {
    saved = onDisk;
    unreadable = false;
    past.clear();
    future.clear();
    if (!EcoreUtil.equals(onDisk, edited)) {
      past.push(onDisk);
    }
    become(edited, null);
  }

  private void become(Study next, Object source) {
    study = next;
    lastSource = source;
    changed.run();
  }
}
