package org.procura.ui.diagram;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Text;
import org.procura.model.NamedElement;
import org.procura.model.text.Labels;
import org.procura.report.flow.Picture;
import org.procura.ui.Ui;
import org.procura.ui.action.ElementActions;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.Change;

/** A text field over a node's name. Enter or a click elsewhere keeps the text; Escape drops it. */
final class InlineRename {
  private InlineRename() {}

  static void open(PictureCanvas canvas, CaseSession session, NamedElement element) {
    Optional<Picture.Node> node = canvas.picture().nodeOf(element);
    if (node.isEmpty()) {
      return;
    }
    Text text = new Text(canvas, SWT.BORDER);
    text.setText(Labels.name(element));
    Rectangle place = canvas.onScreen(node.get().title());
    int height = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    text.setBounds(
        place.x - 4, place.y + (place.height - height) / 2, Math.max(150, place.width), height);
    text.selectAll();
    text.setFocus();
    AtomicBoolean open = new AtomicBoolean(true);
    Consumer<Boolean> close =
        keep -> {
          if (open.getAndSet(false)) {
            if (keep && session.contains(element)) {
              ElementActions.rename(session, element, text.getText());
            }
            Ui.later(text::dispose);
          }
        };
    text.addListener(SWT.FocusOut, event -> close.accept(true));
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
            close.accept(event.detail == SWT.TRAVERSE_RETURN);
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            canvas.forceFocus();
          }
        });
    session.listen(
        text,
        change -> {
          if (change == Change.FLUSH) {
            close.accept(true);
          }
        });
  }
}
