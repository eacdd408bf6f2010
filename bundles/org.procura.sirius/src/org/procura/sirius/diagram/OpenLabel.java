package org.procura.sirius.diagram;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.procura.sirius.bridge.Typing;
import org.procura.ui.Ui;
import org.procura.ui.session.Draft;
import org.procura.ui.session.Drafts;

/** A label that is being edited on the diagram, so that Save and Solve take it without an Enter. */
final class OpenLabel implements Draft {
  private final Composite canvas;

  private OpenLabel(Composite canvas) {
    this.canvas = canvas;
  }

  /** The field takes the focus from the canvas as it opens, and gives it back as it closes. */
  static void install(Composite canvas, Drafts drafts) {
    drafts.add(canvas, new OpenLabel(canvas));
    canvas.addListener(SWT.FocusIn, event -> Ui.later(drafts::changed));
    canvas.addListener(SWT.FocusOut, event -> Ui.later(drafts::changed));
  }

  @Override
  public boolean isOpen() {
    return field().isPresent();
  }

  /** A cell editor applies its text when it loses the focus. */
  @Override
  public Optional<String> commit() {
    field().ifPresent(text -> text.notifyListeners(SWT.FocusOut, new Event()));
    return Optional.empty();
  }

  @Override
  public void discard() {
    Event escape = new Event();
    escape.character = SWT.ESC;
    field().ifPresent(text -> text.notifyListeners(SWT.KeyDown, escape));
  }

  @Override
  public void resume() {
    field().ifPresent(Control::setFocus);
  }

  private Optional<Text> field() {
    return canvas.isDisposed() ? Optional.empty() : Typing.field(canvas);
  }
}
