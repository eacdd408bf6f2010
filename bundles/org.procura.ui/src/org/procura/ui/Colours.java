package org.procura.ui;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.procura.report.Ink;

/** The shared inks as SWT colours, in the theme that the workbench has now. */
public final class Colours {
  private Colours() {}

  public static boolean isDark() {
    RGB background = Ui.page().getWorkbenchWindow().getShell().getBackground().getRGB();
    return background.getHSB()[2] < 0.5;
  }

  public static Color of(Ink ink) {
    return of(ink, isDark());
  }

  public static Color of(Ink ink, boolean dark) {
    int rgb = ink.rgb(dark);
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** Colours a control, and keeps the theme from colouring it again. Either ink may be null. */
  public static void paint(Control control, Ink foreground, Ink background) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
    Runnable apply =
        () -> {
          if (!control.isDisposed()) {
            control.setForeground(foreground == null ? null : of(foreground));
            control.setBackground(background == null ? new Color(0, 0, 0, 0) : of(background));
            if (control instanceof Link link) {
              link.setLinkForeground(of(Ink.CONTRACT));
            }
          }
        };
    apply.run();
    // At start-up the theme reaches the window only after its parts are made.
    Ui.later(apply);
  }
}
