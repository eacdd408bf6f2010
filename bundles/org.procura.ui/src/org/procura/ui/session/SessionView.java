package org.procura.ui.session;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.procura.ui.Ui;

/** A view of whichever case is in front. Its content is made anew for each session. */
public abstract class SessionView extends ViewPart {
  private Composite parent;
  private Composite content;
  private CaseSession session;
  private UndoActions undo;

  /**
   * Fills a composite that has a one-column grid layout and lives as long as the session is in
   * front.
   */
  protected abstract void createContent(Composite content, CaseSession session);

  public final Control content() {
    return content;
  }

  public final Optional<CaseSession> session() {
    return Optional.ofNullable(session);
  }

  @Override
  public void createPartControl(Composite parent) {
    this.parent = parent;
    parent.setLayout(new FillLayout());
    undo = new UndoActions(getViewSite().getActionBars());
    ActiveSession.follow(getSite().getPage(), parent, this::show);
  }

  private void show(CaseSession next) {
    session().ifPresent(last -> last.drafts().commitQuietly());
    if (content != null) {
      content.dispose();
    }
    session = next;
    content =
        new Composite(parent, SWT.NONE) {
          @Override
          public boolean setFocus() {
            return passesFocus() ? super.setFocus() : forceFocus();
          }
        };
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    undo.follow(next, content);
    if (next == null) {
      hint(content, "Open a case to see this.");
    } else {
      createContent(content, next);
    }
    parent.layout(true, true);
  }

  /** A message in the middle of an otherwise empty part. */
  public static Label hint(Composite parent, String message) {
    Label label = new Label(parent, SWT.WRAP | SWT.CENTER);
    label.setText(Ui.literal(message));
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .align(SWT.FILL, SWT.CENTER)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** Whether the view passes the focus on to its first control, where no click has named one. */
  protected boolean passesFocus() {
    return true;
  }

  @Override
  public void setFocus() {
    // A click has given the focus to its own control already.
    Control focus = parent.isDisposed() ? null : parent.getDisplay().getFocusControl();
    while (focus != null && focus != content) {
      focus = focus.getParent();
    }
    if (focus == null && !content.isDisposed()) {
      content.setFocus();
    }
  }
}
