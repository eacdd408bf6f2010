package org.procura.ui.result;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.ui.RectangleEdge;
import org.procura.report.Ink;
import org.procura.report.chart.ChartExport;
import org.procura.report.chart.ChartStyle;
import org.procura.ui.Colours;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.WorkspaceFiles;

/**
 * Shows a chart with tooltips. It is built and drawn in the background, at the screen's density.
 */
public final class ChartCanvas extends Canvas {
  /** In less width, a legend at the side would leave the data no room. */
  private static final int NARROW = 520;

  private static final int EXPORT_WIDTH = 1000;
  private static final int EXPORT_HEIGHT = 480;

  private record Drawing(ImageData pixels, Point size, int zoom, ChartRenderingInfo items) {}

  private Function<ChartStyle, JFreeChart> source;
  private String selectedId;
  private Drawing drawing;
  private Image image;
  private String failure = "";
  private boolean stale;
  private boolean awaited;
  private final Refresher<Drawing> refresher =
      new Refresher<>("Drawing a chart", this::prepare, this::adopt, this::failed).within(this);

  /** What the latest drawing was begun from. */
  private Function<ChartStyle, JFreeChart> begun;

  public ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Dispose, event -> Optional.ofNullable(image).ifPresent(Image::dispose));
    addListener(
        SWT.MouseMove,
        event -> {
          String tooltip =
              itemAt(event).map(ChartEntity::getToolTipText).map(Ui::literal).orElse(null);
          if (!Objects.equals(tooltip, getToolTipText())) {
            setToolTipText(tooltip);
          }
        });
  }

  /**
   * Shows what a function makes. It is called on other threads, so it must not read a case that is
   * being edited.
   */
  public void show(Function<ChartStyle, JFreeChart> chart, String selected) {
    source = chart;
    selectedId = selected;
    stale = true;
    failure = "";
    redraw();
  }

  /** Says that a first chart is on its way. */
  public void await() {
    awaited = true;
  }

  /** Says why there is no chart, where an older one would pass for the current. */
  public void fail(String message) {
    source = null;
    drawing = null;
    Optional.ofNullable(image).ifPresent(Image::dispose);
    image = null;
    failure = "The chart cannot be drawn. " + message;
    if (!isDisposed()) {
      redraw();
    }
  }

  /** Why there is no chart, or nothing. */
  public String failure() {
    return failure;
  }

  /** Hears the URL of each item that is clicked. */
  public void onClick(Consumer<String> listener) {
    addListener(
        SWT.MouseDown, event -> itemAt(event).map(ChartEntity::getURLText).ifPresent(listener));
  }

  /** Gives the chart a context menu that exports it, by default beside a file. */
  public void offerExport(Supplier<Path> beside, String stem) {
    Ui.contextMenu(
        this,
        menu ->
            menu.add(
                Ui.action(
                    "&Export Chart...",
                    "export",
                    () ->
                        WorkspaceFiles.askExportFile(beside.get(), stem, "png", "svg")
                            .ifPresent(this::export))));
  }

  /** The tooltips of all items, once the latest chart is drawn. */
  public List<String> tooltips() {
    List<String> tooltips = new ArrayList<>();
    for (int i = 0;
        drawing != null
            && !stale
            && refresher.isIdle()
            && i < drawing.items().getEntityCollection().getEntityCount();
        i++) {
      Optional.ofNullable(drawing.items().getEntityCollection().getEntity(i).getToolTipText())
          .ifPresent(tooltips::add);
    }
    return tooltips;
  }

  /** Writes SVG where the file's name ends in .svg, and PNG otherwise. */
  public void export(Path file) {
    Function<ChartStyle, JFreeChart> chart = source;
    if (chart == null) {
      Ui.error("Cannot Export", failure.isEmpty() ? "There is no chart yet." : failure);
      return;
    }
    WorkspaceFiles.export(
        file,
        () -> {
          if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            return ChartExport.svg(chart.apply(ChartStyle.LIGHT), EXPORT_WIDTH, EXPORT_HEIGHT, "")
                .getBytes(StandardCharsets.UTF_8);
          }
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          ImageIO.write(
              ChartExport.image(
                  chart.apply(ChartStyle.LIGHT), EXPORT_WIDTH, EXPORT_HEIGHT, 2, null),
              "png",
              out);
          return out.toByteArray();
        });
  }

  private Optional<ChartEntity> itemAt(Event event) {
    return Optional.ofNullable(drawing)
        .map(shown -> shown.items().getEntityCollection().getEntity(event.x, event.y));
  }

  /** Only a chart that is on screen is painted, so hidden ones cost nothing. */
  private void paint(GC gc) {
    gc.setBackground(Colours.of(Ink.PAPER));
    gc.fillRectangle(getClientArea());
    if (!failure.isEmpty()) {
      gc.setForeground(Colours.of(Ink.ERROR));
      gc.drawText(failure, 8, 8, true);
    } else if (image != null) {
      gc.drawImage(image, 0, 0);
    } else if (source != null || awaited) {
      gc.setForeground(Colours.of(Ink.MUTED));
      gc.drawText("Drawing the chart…", 8, 8, true);
    }
    Point size = getSize();
    if (source == null
        || !failure.isEmpty()
        || !refresher.isIdle()
        || size.x < 40
        || size.y < 40
        || !stale && drawing != null && drawing.size().equals(size)) {
      return;
    }
    refresher.refresh();
  }

  private Ui.Work<Drawing> prepare() {
    stale = false;
    begun = source;
    Function<ChartStyle, JFreeChart> chart = source;
    ChartStyle style = new ChartStyle(Colours.isDark(), selectedId);
    Point size = getSize();
    int zoom = Math.max(100, getMonitor().getZoom());
    return () -> draw(chart.apply(style), size, zoom);
  }

  /** A newer chart may have come in the meantime. */
  private void failed(String message) {
    if (source == begun) {
      fail(message);
    } else {
      redraw();
    }
  }

  private static Drawing draw(JFreeChart chart, Point size, int zoom) {
    if (size.x < NARROW && chart.getLegend() != null) {
      chart.getLegend().setPosition(RectangleEdge.BOTTOM);
    }
    ChartRenderingInfo items = new ChartRenderingInfo();
    BufferedImage picture = ChartExport.image(chart, size.x, size.y, zoom / 100.0, items);
    ImageData pixels =
        new ImageData(
            picture.getWidth(), picture.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    int[] row = new int[picture.getWidth()];
    for (int y = 0; y < picture.getHeight(); y++) {
      picture.getRGB(0, y, row.length, 1, row, 0, row.length);
      pixels.setPixels(0, y, row.length, row, 0);
    }
    return new Drawing(pixels, size, zoom, items);
  }

  private void adopt(Drawing done) {
    if (source == null) {
      return;
    }
    Optional.ofNullable(image).ifPresent(Image::dispose);
    drawing = done;
    ImageDataProvider provider =
        zoom ->
            zoom == done.zoom()
                ? done.pixels()
                : done.pixels().scaledTo(done.size().x * zoom / 100, done.size().y * zoom / 100);
    image = new Image(getDisplay(), provider);
    redraw();
  }
}
