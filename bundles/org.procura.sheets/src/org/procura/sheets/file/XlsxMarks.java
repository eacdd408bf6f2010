package org.procura.sheets.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The hidden and struck-out rows of an .xlsx sheet, which the reading library does not tell. */
record XlsxMarks(Set<Long> hidden, Set<Long> struck) {

  /** The sheet is known by the identifier of its relationship to the workbook. */
  static XlsxMarks of(Path file, String relationship) throws IOException {
    XlsxMarks marks = new XlsxMarks(new HashSet<>(), new HashSet<>());
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Set<String> styles = struckStyles(part(zip, "styles.xml"));
      XmlWalk xml = part(zip, target(part(zip, "workbook.xml.rels"), relationship));
      long line = 0;
      boolean struck = false;
      while (xml.next()) {
        if (xml.started().equals("row")) {
          line = xml.attribute("r").isEmpty() ? line + 1 : Long.parseLong(xml.attribute("r"));
          if (xml.attribute("hidden").matches("1|true")) {
            marks.hidden.add(line);
          }
        } else if (xml.started().equals("c")) {
          struck = styles.contains(xml.attribute("s"));
        } else if (struck && xml.started().matches("v|is")) {
          marks.struck.add(line);
        }
      }
    }
    return marks;
  }

  /** A part that is absent reads as an empty one. Its stream closes with the archive. */
  private static XmlWalk part(ZipFile zip, String name) throws IOException {
    ZipEntry entry =
        zip.stream().filter(each -> each.getName().endsWith("/" + name)).findFirst().orElse(null);
    return new XmlWalk(
        entry == null
            ? new ByteArrayInputStream("<none/>".getBytes(StandardCharsets.UTF_8))
            : zip.getInputStream(entry));
  }

  private static String target(XmlWalk xml, String relationship) throws IOException {
    while (xml.next()) {
      if (xml.started().equals("Relationship") && xml.attribute("Id").equals(relationship)) {
        return xml.attribute("Target").replaceFirst("^/?xl/", "");
      }
    }
    return relationship;
  }

  private static Set<String> struckStyles(XmlWalk xml) throws IOException {
    Set<String> fonts = new HashSet<>();
    Set<String> styles = new HashSet<>();
    while (xml.next()) {
      String list = xml.started();
      int index = -1;
      while (list.matches("fonts|cellXfs") && xml.nextWithin(list)) {
        index += xml.started().matches("font|xf") ? 1 : 0;
        if (xml.started().equals("strike") && !xml.attribute("val").matches("0|false")) {
          fonts.add(String.valueOf(index));
        } else if (xml.started().equals("xf") && fonts.contains(xml.attribute("fontId"))) {
          styles.add(String.valueOf(index));
        }
      }
    }
    return styles;
  }
}
