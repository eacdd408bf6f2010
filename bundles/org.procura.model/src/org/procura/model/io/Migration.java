package org.procura.model.io;

import org.w3c.dom.Element;

/** Rewrites a file of one format version as the next. Each is a class of its own, with a test. */
interface Migration {
  /** Changes the XML in place. The root's name tells a case from a result or a study. */
  void apply(Element root);
}
