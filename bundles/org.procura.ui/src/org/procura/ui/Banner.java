package org.procura.ui;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPart;
import org.procura.report.Ink;

/** A coloured strip for one message. It takes no room while there is none. */
public final class Banner {
  private final Composite strip;
  private final Label label;
  private final Ink background;

  /** The parent must have a grid layout. */
  public Banner(Composite parent, Ink text, Ink background) {
    this.background = background;
    strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.fillDefaults().margins(8, 5).numColumns(3).applyTo(strip);
    label = new Label(strip, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    Colours.paint(strip, text, background);
    Colours.paint(label, text, background);
    Ui.show(strip, false);
  }

  /** Takes up to two more controls, which follow the message. */
  public Composite strip() {
    return strip;
  }

  /**
   * Adds a link as one of those controls, which is lower than a button. The tooltip may be null.
   */
  public void button(String text, String tooltip, Runnable code) {
    Link link = new Link(strip, SWT.NONE);
    link.setText("<a>" + text + "</a>");
    link.setToolTipText(tooltip);
    GridDataFactory.swtDefaults().indent(6, 0).applyTo(link);
    Colours.paint(link, Ink.TEXT, background);
    link.addListener(
        SWT.Selection,
        event -> {
          // The link is about to vanish. If it took the focus along, no key would work.
          Optional.ofNullable(Ui.page().getActivePart()).ifPresent(IWorkbenchPart::setFocus);
          code.run();
        });
  }

  /** Shows a message, or nothing for an empty one. */
  public void show(String message) {
    String text = Ui.literal(message);
    if (!text.equals(label.getText())) {
      label.setText(text);
      Ui.show(strip, !text.isEmpty());
      label.requestLayout();
    }
  }

  public String text() {
    return label.getText();
  }
}
