package org.procura.ui.diagram;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.procura.report.Ink;
import org.procura.report.flow.Annotations;
import org.procura.report.flow.FlowLayout;
import org.procura.report.flow.FlowSvg;
import org.procura.report.flow.Folding;
import org.procura.report.flow.Picture;
import org.procura.report.flow.Rect;
import org.procura.report.flow.Viewing;
import org.procura.ui.Colours;
import org.procura.ui.WorkspaceFiles;
import org.procura.ui.session.CaseSession;

/**
 * Saves the diagram as a picture, laid out for a page: on white, and without fields or the
 * selection.
 */
public final class DiagramExport {
  private static final double SCALE = 2;

  private DiagramExport() {}

  /** Writes SVG where the file's name ends in .svg, and PNG otherwise. */
  public static void write(CaseSession session, Folding folding, Path file) {
    Viewing page = Viewing.onPaper(session.scope(), session.findings(), folding);
    Annotations plan = session.results().annotations();
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      Picture picture = FlowLayout.of(session.root(), plan, page);
      WorkspaceFiles.export(file, () -> FlowSvg.of(picture).getBytes(StandardCharsets.UTF_8));
      return;
    }
    ImageLoader loader = new ImageLoader();
    try (ScreenLettering lettering = new ScreenLettering()) {
      loader.data =
          new ImageData[] {paint(FlowLayout.of(session.root(), plan, page.with(lettering)))};
    }
    WorkspaceFiles.export(
        file,
        () -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          loader.save(out, SWT.IMAGE_PNG);
          return out.toByteArray();
        });
  }

  private static ImageData paint(Picture picture) {
    double scale = Math.min(SCALE, 16_000 / picture.height());
    Image image =
        new Image(
            Display.getCurrent(),
            (int) (picture.width() * scale),
            (int) (picture.height() * scale));
    GC gc = new GC(image);
    gc.setBackground(Colours.of(Ink.PAPER, false));
    gc.fillRectangle(image.getBounds());
    new PicturePainter(gc, false, 0, 0, scale)
        .paint(picture, new Rect(0, 0, picture.width(), picture.height()));
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return data;
  }
}
