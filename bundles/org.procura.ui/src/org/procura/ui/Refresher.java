package org.procura.ui;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;

/**
 * Keeps something on screen up to date by work off the UI thread. Use it on the UI thread.
 *
 * <p>One piece of work runs at a time, and the requests that come meanwhile are served by one more.
 * An answer that a later request has overtaken is dropped. The latest request always ends in {@code
 * show} or in {@code fail}, whether preparing, working or showing went wrong, so old figures never
 * pass for new ones.
 */
public final class Refresher<T> {
  private final String name;
  private final Supplier<Ui.Work<T>> prepare;
  private final Consumer<T> show;
  private final Consumer<String> fail;
  private BooleanSupplier wanted = () -> true;
  private boolean behind;
  private boolean running;
  private boolean overtaken;
  private boolean closed;

  /**
   * Does nothing until it is asked to.
   *
   * @param prepare runs on the UI thread, and copies all that its work will need
   * @param fail takes the old figures away, and shows the reason that it is given
   */
  public Refresher(
      String name, Supplier<Ui.Work<T>> prepare, Consumer<T> show, Consumer<String> fail) {
    this.name = name;
    this.prepare = prepare;
    this.show = show;
    this.fail = fail;
  }

  /** Ends when a widget is disposed. */
  public Refresher<T> within(Widget owner) {
    owner.addDisposeListener(event -> close());
    return this;
  }

  /** Works only while a control is on screen, for the first time as soon as it is. */
  public Refresher<T> whileShown(Control control) {
    wanted = control::isVisible;
    control.addListener(SWT.Show, event -> Ui.later(this::catchUp));
    control.addListener(SWT.Paint, event -> catchUp());
    behind = true;
    Ui.later(this::catchUp);
    return within(control);
  }

  /** Asks for new figures. */
  public void refresh() {
    overtaken = true;
    behind = true;
    catchUp();
  }

  /** Withdraws all requests, and drops the answer that is on its way. */
  public void cancel() {
    overtaken = true;
    behind = false;
  }

  /** Whether no further answer will come without a new request. */
  public boolean isIdle() {
    return closed || !behind && (!running || overtaken);
  }

  public void close() {
    cancel();
    closed = true;
  }

  /** Starts the work that waits, if it can start now. */
  public void catchUp() {
    if (!behind || running || closed || !wanted.getAsBoolean()) {
      return;
    }
    // Preparing may commit what was typed, and so ask again.
    running = true;
    behind = false;
    overtaken = false;
    try {
      Ui.inBackground(
          name,
          prepare.get(),
          value -> end(() -> show.accept(value)),
          failure -> end(() -> fail.accept(failure)));
    } catch (RuntimeException e) {
      String failure = Ui.explain(e);
      end(() -> fail.accept(failure));
    }
  }

  private void end(Runnable answer) {
    running = false;
    if (!overtaken) {
      try {
        answer.run();
      } catch (RuntimeException e) {
        fail.accept(Ui.explain(e));
      }
    }
    catchUp();
  }
}
