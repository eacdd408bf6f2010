package org.procura.report.flow;

import java.io.StringWriter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.procura.base.text.Numbers;
import org.procura.model.edit.Names;
import org.procura.report.Ink;

/** Writes a picture as one SVG element, fit for a file of its own or for a page. */
public final class FlowSvg extends MarkPainter<XMLStreamException> {

  private final XMLStreamWriter xml;

  private FlowSvg(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static String of(Picture picture) {
    StringWriter out = new StringWriter();
    try {
      new FlowSvg(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).write(picture);
    } catch (XMLStreamException e) {
      throw new IllegalStateException("Writing to memory cannot fail", e);
    }
    return out.toString();
  }

  private void write(Picture picture) throws XMLStreamException {
    String width = number(picture.width());
    String height = number(picture.height());
    start(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        width,
        "height",
        height,
        "viewBox",
        "0 0 " + width + " " + height,
        "font-family",
        "sans-serif",
        "role",
        "img");
    box(new Mark.Box(new Rect(0, 0, picture.width(), picture.height()), 0, Ink.PAPER, null, false));
    for (Mark shape : picture.shapes()) {
      paint(shape);
    }
    for (Picture.Node node : picture.nodes()) {
      rect(node.bounds(), "fill", "none", "pointer-events", "all");
      start("title");
      xml.writeCharacters(Names.cleanText(node.tooltip()));
      xml.writeEndElement();
      end();
    }
    end();
    xml.close();
  }

  @Override
  protected void box(Mark.Box box) throws XMLStreamException {
    rect(
        box.bounds(),
        "rx",
        number(box.radius()),
        "fill",
        colour(box.fill()),
        "stroke",
        colour(box.outline()),
        "stroke-dasharray",
        dashes(box.dashed()));
    end();
  }

  @Override
  protected void link(Mark.Link link) throws XMLStreamException {
    double bend = link.bendX();
    String path =
        "M"
            + numbers(link.x1(), link.y1())
            + " H"
            + numbers(bend - link.reach())
            + " Q"
            + numbers(bend, link.y1(), bend, link.y1() + link.rise())
            + " V"
            + numbers(link.y2() - link.rise())
            + " Q"
            + numbers(bend, link.y2(), bend + link.reach(), link.y2())
            + " H"
            + numbers(link.x2());
    start(
        "path",
        "d",
        path,
        "fill",
        "none",
        "stroke",
        colour(link.ink()),
        "stroke-width",
        number(link.width()),
        "stroke-dasharray",
        dashes(link.dashed()));
    end();
  }

  @Override
  protected void text(Mark.Text text, String line, double middle) throws XMLStreamException {
    int side = text.align().ordinal();
    start(
        "text",
        "x",
        number(left(text, 0)),
        "y",
        number(middle + 0.35 * text.face().pixels()),
        "font-size",
        "" + text.face().pixels(),
        "font-weight",
        text.face().isBold() ? "bold" : null,
        "fill",
        colour(text.ink()),
        "text-anchor",
        new String[] {null, "middle", "end"}[side]);
    xml.writeCharacters(line);
    end();
  }

  private void rect(Rect bounds, String... more) throws XMLStreamException {
    start(
        "rect",
        "x",
        number(bounds.x()),
        "y",
        number(bounds.y()),
        "width",
        number(bounds.width()),
        "height",
        number(bounds.height()));
    attributes(more);
  }

  private void start(String name, String... attributes) throws XMLStreamException {
    xml.writeStartElement(name);
    attributes(attributes);
  }

  private void attributes(String... pairs) throws XMLStreamException {
    for (int i = 0; i < pairs.length; i += 2) {
      if (pairs[i + 1] != null) {
        xml.writeAttribute(pairs[i], pairs[i + 1]);
      }
    }
  }

  private void end() throws XMLStreamException {
    xml.writeEndElement();
    xml.writeCharacters("\n");
  }

  private static String dashes(boolean dashed) {
    return dashed ? DASH + " " + GAP : null;
  }

  private static String colour(Ink ink) {
    return ink == null ? "none" : String.format(Locale.ROOT, "#%06x", ink.rgb(false));
  }

  private static String number(double value) {
    return Numbers.plain(Math.round(value * 100) / 100.0);
  }

  private static String numbers(double... values) {
    return DoubleStream.of(values).mapToObj(FlowSvg::number).collect(Collectors.joining(" "));
  }
}
