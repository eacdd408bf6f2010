package org.procura.ui.tests;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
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
  }

  void doubleClick(EObject element) {
    click(element);
    Widgets.mouse(canvas, SWT.MouseDoubleClick, over(element));
  }

  private Point over(EObject element) {
    Rectangle title = canvas.onScreen(node(element).title());
    return new Point(title.x + title.width / 2, title.y + title.height / 2);
  }
}
