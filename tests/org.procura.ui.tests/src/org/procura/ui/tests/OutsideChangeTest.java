package org.procura.ui.tests;

import org.junit.jupiter.api.extension.RegisterExtension;

/** Changes from outside, in the case editor. */
class OutsideChangeTest extends OutsideChangeKit {
  @RegisterExtension final Bench bench = new Bench();

  @Override
  protected Desk desk() {
    return bench;
  }
}
