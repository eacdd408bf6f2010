package org.procura.ui.diagram;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.procura.report.flow.Face;
import org.procura.report.flow.Lettering;

/** Measures text in the system's font. A picture is laid out often, so widths are remembered. */
final class ScreenLettering implements Lettering, AutoCloseable {
  private static final int MOST_REMEMBERED = 50_000;

  private record Key(String text, Face face) {}

  private final Map<Key, Integer> widths = new HashMap<>();
  private final Image surface = new Image(Display.getCurrent(), 1, 1);
  private final GC gc = new GC(surface);

  ScreenLettering() {
    gc.setAdvanced(true);
  }

  @Override
  public void close() {
    gc.dispose();
    surface.dispose();
  }

  @Override
  public double width(String text, Face face) {
    if (widths.size() > MOST_REMEMBERED) {
      widths.clear();
    }
    return widths.computeIfAbsent(
        new Key(text, face),
        key -> {
          gc.setFont(PicturePainter.font(face));
          return gc.stringExtent(text).x;
        });
  }
}
