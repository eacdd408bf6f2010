package org.procura.ui.diagram;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.procura.model.Labels;
import org.procura.model.Offer;
import org.procura.model.Source;
import org.procura.model.edit.SourceEdits;
import org.procura.model.edit.SourcePrice;
import org.procura.model.edit.SourceSize;
import org.procura.model.source.SourceKind;
import org.procura.report.flow.Drop;
import org.procura.report.flow.Rect;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;

/** Carries a kind from the palette, or an offer from its card, to a place on the canvas. */
final class Dragging {
  /** The pointer may move so far during a click. */
  private static final int SLACK = 5;

  private static final int TICK_MILLIS = 30;

  private final PictureCanvas canvas;
  private final CaseSession session;
  private final Listener escape = this::escape;
  private final Runnable ticker = this::tick;

  /** Null while no button is held on something that can be carried. */
  private Point start;

  private Point pointer;
  private SourceKind<?> kind;
  private Offer offer;
  private boolean carrying;

  Dragging(PictureCanvas canvas, CaseSession session) {
    this.canvas = canvas;
    this.session = session;
    follow(canvas);
    canvas.addDisposeListener(event -> end());
  }

  /** Lets a tool of the palette be dragged. */
  void from(Control tool, SourceKind<?> made) {
    tool.addListener(SWT.MouseDown, event -> press(event, made, null));
    follow(tool);
  }

  /** Hears of a press on the card of an offer. */
  void from(Event press, Offer pressed) {
    press(press, null, pressed);
  }

  /** Whether the last press has become a drag, and so is no click. */
  boolean hasMoved() {
    return pointer != null;
  }

  /** Forgets the last press. */
  void reset() {
    end();
    pointer = null;
  }

  private void press(Event event, SourceKind<?> made, Offer pressed) {
    reset();
    if (event.button == 1) {
      start = onCanvas(event);
      kind = made;
      offer = pressed;
      canvas.getDisplay().timerExec(TICK_MILLIS, ticker);
    }
  }

  private void follow(Control control) {
    control.addListener(SWT.MouseMove, this::move);
    control.addListener(SWT.MouseUp, this::release);
  }

  private void move(Event event) {
    if ((event.stateMask & SWT.BUTTON1) == 0) {
      // The release was lost, as to a dialog.
      end();
    } else {
      moveTo(onCanvas(event));
    }
  }

  private void moveTo(Point at) {
    if (start != null && (carrying || Math.hypot(at.x - start.x, at.y - start.y) > SLACK)) {
      pointer = at;
      if (!carrying) {
        carrying = true;
        canvas.getDisplay().addFilter(SWT.KeyDown, escape);
      }
      show();
    }
  }

  private void show() {
    Optional<Drop> drop = drop();
    String held = offer == null ? "New " + Labels.lower(kind.label()) : Labels.name(offer);
    canvas.carry(
        isOver()
            ? new PictureCanvas.Carried(
                pointer,
                held + drop.map(each -> " → " + each.words()).orElse(""),
                drop.flatMap(Drop::target))
            : null);
  }

  /**
   * GTK reports no move from a held tool, nor over a scroll bar, so the pointer is asked for. Held
   * near the upper or the lower edge, it scrolls to what is out of sight.
   */
  private void tick() {
    if (start == null) {
      return;
    }
    moveTo(canvas.toControl(canvas.getDisplay().getCursorLocation()));
    if (carrying && (isOver() || offer != null)) {
      int height = canvas.getClientArea().height;
      Rect at =
          canvas.inPicture(
              new Point(
                  canvas.getClientArea().width / 2, Math.max(0, Math.min(height, pointer.y))));
      canvas.scrollTo(new Rect(at.x(), at.y() - 16, 0, 32));
      show();
    }
    canvas.getDisplay().timerExec(TICK_MILLIS, ticker);
  }

  private void release(Event event) {
    moveTo(onCanvas(event));
    boolean carried = carrying && event.button == 1;
    end();
    if (!carried) {
      return;
    }
    Optional<Drop> drop = drop();
    Offer moved = offer;
    SourceKind<?> made = kind;
    if (isOver() && moved == null) {
      Ui.later(() -> add(made, drop));
    } else if (isOver() && session.contains(moved)) {
      drop.ifPresent(each -> session.edit("Set Group", () -> each.edit().accept(moved)));
    }
  }

  /** The new card appears at once, with the caret in its price. */
  private void add(SourceKind<?> made, Optional<Drop> drop) {
    if (canvas.isDisposed() || !session.drafts().commit()) {
      return;
    }
    session.create(
        "Add " + made.label(),
        () -> {
          Source source = SourceEdits.add(session.root(), made);
          drop.ifPresent(each -> each.edit().accept((Offer) source));
          return source;
        });
    if (session.selection() instanceof Source source) {
      SourcePrice price = new SourcePrice(source);
      CardEditor.edit(canvas, session, price.isShown() ? price : new SourceSize(source));
    }
  }

  private Optional<Drop> drop() {
    Rect at = canvas.inPicture(pointer);
    return offer == null && !kind.isOffer()
        ? Optional.empty()
        : Drop.at(canvas.picture(), at.x(), at.y(), offer);
  }

  private void escape(Event event) {
    if (event.keyCode == SWT.ESC) {
      event.type = SWT.None;
      end();
    }
  }

  private void end() {
    start = null;
    if (carrying) {
      carrying = false;
      Display.getCurrent().removeFilter(SWT.KeyDown, escape);
      canvas.carry(null);
    }
  }

  private boolean isOver() {
    return canvas.getClientArea().contains(pointer);
  }

  private Point onCanvas(Event event) {
    return canvas.getDisplay().map((Control) event.widget, canvas, event.x, event.y);
  }
}
