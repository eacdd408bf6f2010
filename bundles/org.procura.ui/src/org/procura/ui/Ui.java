package org.procura.ui;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.procura.base.InputException;
import org.procura.base.Refusal;
import org.procura.report.Ink;

/** Small services that all parts of the workbench use. */
public final class Ui {
  public static final String PLUGIN_ID = "org.procura.ui";

  private static final Pattern SIGN = Pattern.compile("(?<![^\\s(])[-+−](?=\\p{Sc}|[A-Z]{3} \\d)");
  private static final char WORD_JOINER = 0x2060;

  /** Work that may take long, and so runs off the UI thread. */
  public interface Work<T> {
    T run() throws IOException, CoreException;
  }

  private Ui() {}

  /** Runs code on the UI thread soon, unless the workbench has closed. */
  public static void later(Runnable code) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(code);
    }
  }

  public static IWorkbenchPage page() {
    IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    return (active != null ? active : PlatformUI.getWorkbench().getWorkbenchWindows()[0])
        .getActivePage();
  }

  public static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  /** Does work in a job, then hands its value, or the words for its failure, to the UI thread. */
  public static <T> void inBackground(
      String name, Work<T> work, Consumer<T> done, Consumer<String> failed) {
    Job.createSystem(
            name,
            monitor -> {
              try {
                T value = work.run();
                later(() -> done.accept(value));
              } catch (IOException
                  | CoreException
                  | RuntimeException
                  | VirtualMachineError
                  | LinkageError e) {
                later(() -> failed.accept(explain(e)));
              }
            })
        .schedule();
  }

  /** Does work while the window stays painted but takes no input. A failure gets a dialog. */
  public static <T> Optional<T> waitFor(String failureTitle, Work<T> work) {
    AtomicReference<T> value = new AtomicReference<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  value.set(work.run());
                } catch (IOException | CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      error(failureTitle, explain(e.getCause()));
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return Optional.ofNullable(value.get());
  }

  public static void error(String title, String message) {
    List<String> lines = message.lines().toList();
    String more = lines.size() > 12 ? "\nand " + (lines.size() - 12) + " more" : "";
    MessageDialog.openError(
        shell(),
        title,
        literal(String.join("\n", lines.subList(0, Math.min(12, lines.size()))) + more));
  }

  /** Keeps an ampersand from turning into a mnemonic, and an amount's sign on the amount's line. */
  public static String literal(String text) {
    return SIGN.matcher(text.replace("&", "&&")).replaceAll("$0" + WORD_JOINER);
  }

  public static void log(Throwable failure) {
    ILog.of(Ui.class).error(InputException.explain(failure), failure);
  }

  /** Brings a view to the front without taking the focus. */
  public static void showView(String id) {
    try {
      page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      log(e);
    }
  }

  /** Gives a view the focus. Short of that, it stays behind an active view of its own stack. */
  public static void activateView(String id) {
    SafeRunner.run(() -> page().showView(id));
  }

  /** Runs a command as its menu entry would. */
  public static void run(String commandId) {
    SafeRunner.run(
        () ->
            PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand(commandId, null));
  }

  /** An action for a menu or a toolbar. The icon may be null. */
  public static Action action(String text, String icon, Runnable code) {
    return new Action(text, icon == null ? null : Icons.descriptor(icon)) {
      @Override
      public void run() {
        code.run();
      }
    };
  }

  /** Gives a control a context menu, which is filled each time it opens. */
  public static void contextMenu(Control control, IMenuListener filler) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler);
    control.setMenu(menu.createContextMenu(control));
    control.addDisposeListener(event -> menu.dispose());
  }

  /** An action that opens a menu, which is filled each time. */
  public static Action dropDown(String text, String icon, IMenuListener filler) {
    return new Action(text + " ▾", Icons.descriptor(icon)) {
      @Override
      public void runWithEvent(Event event) {
        ToolItem item = (ToolItem) event.widget;
        MenuManager manager = new MenuManager();
        filler.menuAboutToShow(manager);
        item.addDisposeListener(gone -> manager.dispose());
        Menu menu = manager.createContextMenu(item.getParent());
        menu.setLocation(
            item.getParent()
                .toDisplay(item.getBounds().x, item.getBounds().y + item.getBounds().height));
        menu.setVisible(true);
      }
    };
  }

  /** A composite with one column and no margins, as grids and banners want it. */
  public static Composite column(Composite parent) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    return column;
  }

  /** A wrapping text as wide as its column. */
  public static Label paragraph(Composite parent, Ink ink) {
    Composite padded = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(padded);
    GridLayoutFactory.fillDefaults().margins(8, 4).applyTo(padded);
    Label label = new Label(padded, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
    Colours.paint(label, ink, null);
    return label;
  }

  /** Lays a composite out again, unless it has no size yet, which makes GTK complain. */
  public static void layOut(Composite composite) {
    if (composite.getSize().y > 0) {
      composite.layout(true, true);
    }
  }

  /** Brings one control of a composite with a stack layout to the front. */
  public static void turnTo(Control page) {
    StackLayout stack = (StackLayout) page.getParent().getLayout();
    if (stack.topControl != page) {
      stack.topControl = page;
      page.getParent().layout();
    }
  }

  /** A toolbar whose actions show their text beside their icons. */
  public static ToolBar labelledToolBar(Composite parent, IAction... actions) {
    ToolBarManager manager = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    for (IAction action : actions) {
      ActionContributionItem item = new ActionContributionItem(action);
      item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
      manager.add(item);
    }
    return manager.createControl(parent);
  }

  /** The theme would paint the box itself in the view's colour, under GTK's white tick. */
  public static Button checkBox(Composite parent, String text) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(text);
    box.setData("org.eclipse.e4.ui.css.disabled", true);
    return box;
  }

  /** Shows or hides a control in a grid layout, and says whether that changed anything. */
  public static boolean show(Control control, boolean visible) {
    GridData data = (GridData) control.getLayoutData();
    boolean changed = data.exclude == visible;
    data.exclude = !visible;
    control.setVisible(visible);
    return changed;
  }

  static String explain(Throwable failure) {
    if (failure instanceof RuntimeException && !(failure instanceof Refusal)) {
      log(failure);
    }
    return InputException.explain(failure);
  }

  /**
   * Scrolls to the control that Tab reaches. SWT's own way also scrolls between the press and the
   * release of a click, which then misses its control.
   */
  public static void scrollToKeyboardFocus(ScrolledComposite scroller) {
    Display display = scroller.getDisplay();
    Listener tab =
        event ->
            later(
                () -> {
                  Control focus = display.getFocusControl();
                  for (Control each = focus;
                      each != null && !scroller.isDisposed();
                      each = each.getParent()) {
                    if (each.getParent() == scroller) {
                      scroller.showControl(focus);
                    }
                  }
                });
    display.addFilter(SWT.Traverse, tab);
    scroller.addDisposeListener(event -> display.removeFilter(SWT.Traverse, tab));
  }

  /** Makes typing replace a field's text after a Tab, which GTK under SWT does not do by itself. */
  public static void selectOnFocus(Text field) {
    field.addListener(SWT.FocusIn, event -> field.selectAll());
  }
}
