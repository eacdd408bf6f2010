package org.procura.sirius.bridge;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** Lets a character open a cell or a label, which Sirius does only for F2. */
public final class Typing {
  private Typing() {}

  public static boolean isPrintable(Event key) {
    return key.character > ' '
        && key.character != SWT.DEL
        && (key.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0;
  }

  /** The field that Sirius has opened on a canvas or in a table, if it has. */
  public static Optional<Text> field(Composite parent) {
    return Stream.of(parent.getChildren())
        .filter(child -> child instanceof Text && child.getVisible())
        .map(Text.class::cast)
        .findFirst();
  }

  /** Replaces the text of that field by a character. */
  public static void start(Composite parent, char first) {
    field(parent)
        .ifPresent(
            field -> {
              field.setText(String.valueOf(first));
              field.setSelection(1);
            });
  }
}
