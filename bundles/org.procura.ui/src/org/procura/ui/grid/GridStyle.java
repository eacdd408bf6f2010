package org.procura.ui.grid;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.config.AbstractRegistryConfiguration;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.data.convert.DisplayConverter;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.LineBorderDecorator;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.VerticalAlignmentEnum;
import org.procura.report.Ink;
import org.procura.ui.Colours;
import org.procura.ui.LocaleNumbers;

/** How a grid looks. */
final class GridStyle extends AbstractRegistryConfiguration {
  private static final int SHOWN_DECIMALS = 5;

  @Override
  public void configureRegistry(IConfigRegistry registry) {
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_PAINTER,
        new LineBorderDecorator(new PaddingDecorator(new TextPainter(), 0, 5, 0, 5)));
    registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, Colours.of(Ink.LINE));
    registry.registerConfigAttribute(CellConfigAttributes.DISPLAY_CONVERTER, new Converter());
    Style plain = style(registry, DisplayMode.NORMAL, null, Ink.TEXT, Ink.PAPER);
    plain.setAttributeValue(
        CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
    plain.setAttributeValue(CellStyleAttributes.VERTICAL_ALIGNMENT, VerticalAlignmentEnum.MIDDLE);
    style(registry, DisplayMode.SELECT, null, Ink.TEXT, Ink.CONTRACT_TINT);
    style(registry, DisplayMode.SELECT, SelectionStyleLabels.SELECTION_ANCHOR_STYLE, null, null)
        .setAttributeValue(
            CellStyleAttributes.BORDER_STYLE,
            new BorderStyle(2, Colours.of(Ink.CONTRACT), BorderStyle.LineStyleEnum.SOLID));
    style(registry, DisplayMode.NORMAL, GridLayers.TEXT, null, null)
        .setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
    style(registry, DisplayMode.NORMAL, GridLayers.IDLE, Ink.FADED, Ink.CARD);
    style(registry, DisplayMode.SELECT, GridLayers.IDLE, Ink.MUTED, Ink.CONTRACT_TINT);
    for (DisplayMode mode : List.of(DisplayMode.NORMAL, DisplayMode.SELECT)) {
      style(registry, mode, GridLayers.ERROR, Ink.ERROR, Ink.ERROR_TINT)
          .setAttributeValue(
              CellStyleAttributes.FONT,
              JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      style(registry, mode, GridLayers.WARNING, Ink.WARNING, Ink.WARNING_TINT);
      for (String label :
          List.of(
              GridRegion.COLUMN_HEADER,
              GridRegion.ROW_HEADER,
              GridRegion.CORNER,
              SelectionStyleLabels.COLUMN_FULLY_SELECTED_STYLE,
              SelectionStyleLabels.ROW_FULLY_SELECTED_STYLE)) {
        style(registry, mode, label, Ink.TEXT, mode == DisplayMode.SELECT ? Ink.GRID : Ink.CARD)
            .setAttributeValue(
                CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.CENTER);
        registry.registerConfigAttribute(
            CellConfigAttributes.CELL_PAINTER, new TextPainter(), mode, label);
        registry.registerConfigAttribute(CellConfigAttributes.RENDER_GRID_LINES, true, mode, label);
      }
    }
  }

  private static Style style(
      IConfigRegistry registry, DisplayMode mode, String label, Ink text, Ink background) {
    Style style = new Style();
    if (text != null) {
      style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, Colours.of(text));
      style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, Colours.of(background));
      style.setAttributeValue(CellStyleAttributes.FONT, JFaceResources.getDefaultFont());
    }
    registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, mode, label);
    return style;
  }

  /** Rounds numbers for display. */
  private static final class Converter extends DisplayConverter {
    @Override
    public Object canonicalToDisplayValue(Object value) {
      return value instanceof Double number
          ? LocaleNumbers.current().format(number, SHOWN_DECIMALS)
          : Objects.toString(value, "");
    }

    @Override
    public Object displayToCanonicalValue(Object text) {
      return text;
    }
  }
}
