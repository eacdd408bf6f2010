package org.procura.report.flow;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.procura.model.edit.Names;

/** Measures text as the surface that will show it does, so that a layout never has to cut any. */
public interface Lettering {
  /** Java's own sans-serif, which stands in for a browser's. */
  Lettering PAPER =
      (text, face) ->
          new Font(Font.SANS_SERIF, face.isBold() ? Font.BOLD : Font.PLAIN, face.pixels())
              .getStringBounds(text, new FontRenderContext(null, true, true))
              .getWidth();

  /** Only a text of more letters than any term or warning has is shortened. */
  int LONGEST = 1000;

  /** The spaces at which a line may end. A number stays with its unit. */
  Pattern BREAKS =
      Pattern.compile("(?<!\\d|[λαβK=]|caution|\\bat|at most) (?!=)|(?<=\\d) (?!MW|\\S*/(MWh|kW))");

  double width(String text, Face face);

  /** A text in lines that fit a width. An empty one has none. */
  default List<String> wrap(String text, Face face, double room) {
    String all = Names.clean(text);
    if (all.codePointCount(0, all.length()) > LONGEST) {
      all = all.substring(0, all.offsetByCodePoints(0, LONGEST)) + "…";
    }
    if (all.isEmpty() || width(all, face) <= room) {
      return all.isEmpty() ? List.of() : List.of(all);
    }
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : BREAKS.split(all)) {
      if (!line.isEmpty() && width(line + " " + word, face) > room) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
      while (line.codePointCount(0, line.length()) > 1 && width(line, face) > room) {
        int end = line.offsetByCodePoints(0, 1);
        while (width(line.substring(0, line.offsetByCodePoints(end, 1)), face) <= room) {
          end = line.offsetByCodePoints(end, 1);
        }
        lines.add(line.substring(0, end));
        line = line.substring(end);
      }
    }
    lines.add(line);
    return List.copyOf(lines);
  }
}
