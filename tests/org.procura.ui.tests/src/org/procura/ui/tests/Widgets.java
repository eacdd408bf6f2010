package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.procura.ui.grid.Grid;

/** Finds and works real widgets, as a user would. Tests run on the UI thread. */
public final class Widgets {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(90);

  private Widgets() {}

  /** Keeps the workbench running until a condition holds. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "Gave up waiting until " + what);
      if (!display.readAndDispatch()) {
        display.timerExec(10, () -> {});
        display.sleep();
      }
    }
  }

  /** Lets all that is queued for the UI thread happen. */
  public static void drain() {
    AtomicBoolean reached = new AtomicBoolean();
    Display.getCurrent().asyncExec(() -> reached.set(true));
    waitUntil("the queue is empty", reached::get);
  }

  /** The visible controls of one type, in order. */
  public static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Arrays.stream(parent.getChildren())
          .filter(Control::getVisible)
          .forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  public static <T> T first(Control root, Class<T> type) {
    return all(root, type).stream()
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("No " + type.getSimpleName() + " beside: " + labels(root)));
  }

  /** The control that follows a label. */
  public static <T> T after(Control root, String label, Class<T> type) {
    List<Control> controls = all(root, Control.class);
    return controls.stream()
        .dropWhile(control -> !(control instanceof Label text && text.getText().equals(label)))
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow(() -> new AssertionError("No field " + label));
  }

  /** The text of all labels. */
  public static String labels(Control root) {
    return all(root, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
  }

  /** Types into the field after a label, and presses Enter. */
  public static void enter(Control root, String label, String text) {
    Text field = after(root, label, Text.class);
    field.setText(text);
    send(field, SWT.DefaultSelection);
  }

  public static void choose(Combo combo, String item) {
    assertTrue(combo.indexOf(item) >= 0, item + " is not among " + List.of(combo.getItems()));
    combo.select(combo.indexOf(item));
    send(combo, SWT.Selection);
  }

  /** Presses the button, tool or link with this text or tooltip. */
  public static void press(Control root, String text) {
    Stream<Widget> buttons =
        all(root, Button.class).stream()
            .filter(button -> button.isEnabled() && plain(button.getText()).equals(text))
            .map(Widget.class::cast);
    Stream<Widget> tools =
        all(root, ToolBar.class).stream()
            .flatMap(bar -> Arrays.stream(bar.getItems()))
            .filter(item -> text.equals(item.getText()) || text.equals(item.getToolTipText()))
            .map(Widget.class::cast);
    Stream<Link> links =
        all(root, Link.class).stream().filter(link -> link.getText().equals("<a>" + text + "</a>"));
    send(
        Stream.concat(Stream.concat(buttons, tools), links)
            .findFirst()
            .orElseThrow(
                () -> new AssertionError("No button " + text + " beside: " + labels(root))),
        SWT.Selection);
  }

  /** Picks an entry of a control's context menu. */
  public static void pick(Control control, String entry) {
    send(control.getMenu(), SWT.Show);
    MenuItem item =
        Arrays.stream(control.getMenu().getItems())
            .filter(each -> plain(each.getText()).equals(entry))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No entry " + entry));
    item.setSelection(true);
    send(item, SWT.Selection);
  }

  /** Runs a command as its key would, which does nothing while it is disabled. */
  public static void runIfEnabled(String command) {
    try {
      PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(command, null);
    } catch (NotEnabledException | NotHandledException disabled) {
      return;
    } catch (CommandException e) {
      throw new AssertionError(command, e);
    }
  }

  public static void key(Control control, int modifiers, int keyCode) {
    Event event = new Event();
    event.stateMask = modifiers;
    event.keyCode = keyCode;
    event.character = keyCode < 128 ? (char) keyCode : 0;
    control.notifyListeners(SWT.KeyDown, event);
  }

  /** Types into the selected cell of a grid, and leaves the cell open. */
  public static Text type(Grid grid, String text) {
    key(grid, 0, text.charAt(0));
    Text cell = first(grid, Text.class);
    cell.setText(text);
    return cell;
  }

  public static void mouse(Control control, int type, Point at) {
    Event event = new Event();
    event.button = 1;
    event.x = at.x;
    event.y = at.y;
    control.notifyListeners(type, event);
  }

  public static void send(Widget widget, int type) {
    widget.notifyListeners(type, new Event());
  }

  /** Does something that opens a dialog with this title, and answers the dialog. */
  public static void withDialog(Runnable opener, String title, Consumer<Shell> answer) {
    Display display = Display.getCurrent();
    CompletableFuture<Void> answered = new CompletableFuture<>();
    long start = System.nanoTime();
    display.timerExec(
        20,
        new Runnable() {
          @Override
          public void run() {
            Optional<Shell> dialog =
                Arrays.stream(display.getShells())
                    .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                    .findFirst();
            if (dialog.isEmpty() && System.nanoTime() - start < PATIENCE_NANOS / 3) {
              display.timerExec(20, this);
              return;
            }
            try {
              answer.accept(dialog.orElseThrow(() -> new AssertionError("No dialog " + title)));
              answered.complete(null);
            } catch (RuntimeException | AssertionError e) {
              answered.completeExceptionally(e);
              Arrays.stream(display.getShells())
                  .filter(
                      shell ->
                          !shell.isDisposed() && shell.getParent() != null && shell.isVisible())
                  .forEach(Shell::close);
            }
          }
        });
    opener.run();
    waitUntil("the dialog " + title + " is answered", answered::isDone);
    answered.join();
  }

  private static String plain(String text) {
    return text.replace("&", "").replaceFirst("\t.*", "");
  }
}
