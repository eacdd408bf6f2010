package org.procura.ui.tests;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.procura.model.edit.TypedTerm;
import org.procura.report.flow.Picture;
import org.procura.ui.diagram.PictureCanvas;

/** The flow diagram of the editor in front. */
record Diagram(Control page, PictureCanvas canvas) {
  static Diagram of(Bench bench) {
    Control page = bench.page("Diagram");
    return new Diagram(page, Widgets.first(page, PictureCanvas.class));
  }

  String text() {
    return String.join("\n", canvas.picture().texts());
  }

  Picture.Node node(EObject element) {
    return canvas.picture().nodeOf(element).orElseThrow();
  }

  void click(EObject element) {
    Widgets.mouse(canvas, SWT.MouseDown, over(element));
    Widgets.mouse(canvas, SWT.MouseUp, over(element));
  }

  void doubleClick(EObject element) {
    click(element);
    Widgets.mouse(canvas, SWT.MouseDoubleClick, over(element));
  }

  void click(TypedTerm term) {
    Rectangle field = canvas.onScreen(canvas.picture().entryOf(term).orElseThrow().bounds());
    Widgets.mouse(canvas, SWT.MouseDown, new Point(field.x + 5, field.y + 5));
    Widgets.mouse(canvas, SWT.MouseUp, new Point(field.x + 5, field.y + 5));
  }

  /** Replaces the text of the open field, and presses a key that leaves it. */
  void type(String text, int traversal) {
    Widgets.drain();
    Text field = Widgets.first(canvas, Text.class);
    field.setText(text);
    field.traverse(traversal);
  }

  void drag(EObject card, EObject onto) {
    Widgets.mouse(canvas, SWT.MouseDown, over(card));
    Widgets.mouse(canvas, SWT.MouseUp, over(onto));
  }

  /** Drags a kind from the palette. */
  void drag(String kind, EObject onto) {
    ToolBar tool =
        Widgets.all(page, ToolBar.class).stream()
            .filter(bar -> bar.getItem(0).getText().equals(kind))
            .findFirst()
            .orElseThrow();
    Widgets.mouse(tool, SWT.MouseDown, new Point(5, 5));
    Widgets.mouse(tool, SWT.MouseUp, tool.getDisplay().map(canvas, tool, over(onto)));
    Widgets.drain();
  }

  private Point over(EObject element) {
    Rectangle title = canvas.onScreen(node(element).title());
    return new Point(title.x + title.width / 2, title.y + title.height / 2);
  }
}
