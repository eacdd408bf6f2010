package org.procura.model.io.xmi;

import java.util.LinkedHashMap;
import java.util.Map;
import org.procura.model.ProcurementCase;

/**
 * Rewrites a file of one format version as the next. Each is a class of its own, with a test. It
 * works tag by tag as the file is parsed, so messages keep the lines of the file on disk.
 */
interface Migration {
  /**
   * A start tag.
   *
   * @param root the qualified name of the file's root, which tells a case from a result or a study
   * @param depth 1 for the root
   */
  record Tag(String root, int depth, String name, Map<String, String> attributes) {
    Tag named(String other) {
      return new Tag(root, depth, other, attributes);
    }

    Tag with(String attribute, String value) {
      Map<String, String> more = new LinkedHashMap<>(attributes);
      more.put(attribute, value);
      return new Tag(root, depth, name, more);
    }
  }

  Tag apply(Tag tag);

  /** Does what takes more than one tag, once a whole case has been read. */
  default void finish(ProcurementCase root) {
    // Most steps need nothing but the tags.
  }
}
