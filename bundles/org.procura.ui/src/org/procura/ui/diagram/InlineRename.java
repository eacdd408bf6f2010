package org.procura.ui.diagram;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Text;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.ui.Ui;
import org.procura.ui.action.ElementActions;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.Draft;

/** A text field over a node's name. Enter or a click elsewhere keeps the text; Escape drops it. */
final class InlineRename implements Draft {
  private final CaseSession session;
  private final NamedElement element;
  private final Text text;
  private boolean closed;

  private InlineRename(
      PictureCanvas canvas, CaseSession session, NamedElement element, Rectangle place) {
    this.session = session;
    this.element = element;
    text = new Text(canvas, SWT.BORDER);
    text.setText(Labels.name(element));
    int height = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    text.setBounds(
        place.x - 4, place.y + (place.height - height) / 2, Math.max(150, place.width), height);
    text.selectAll();
    text.setFocus();
    text.addListener(SWT.Modify, event -> session.drafts().changed());
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
            if (event.detail == SWT.TRAVERSE_RETURN) {
              commit();
            } else {
              discard();
            }
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            canvas.forceFocus();
          }
        });
  }

  static void open(PictureCanvas canvas, CaseSession session, NamedElement element) {
    canvas
        .picture()
        .nodeOf(element)
        .map(node -> new InlineRename(canvas, session, element, canvas.onScreen(node.title())))
        .ifPresent(draft -> session.drafts().add(draft.text, draft));
  }

  @Override
  public boolean isOpen() {
    return !closed && !text.getText().equals(Labels.name(element));
  }

  @Override
  public Optional<String> commit() {
    boolean renamed = isOpen() && session.contains(element);
    discard();
    if (renamed) {
      ElementActions.rename(session, element, text.getText());
    }
    return Optional.empty();
  }

  @Override
  public void discard() {
    closed = true;
    Ui.later(text::dispose);
  }

  @Override
  public void resume() {
    text.setFocus();
  }
}
