package org.procura.sirius.tests;

import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.ui.tests.Desk;
import org.procura.ui.tests.OutsideChangeKit;

/** Changes from outside, in Sirius. */
class SiriusOutsideChangeTest extends OutsideChangeKit {
  @RegisterExtension final Editors editors = new Editors();

  @Override
  protected Desk desk() {
    return editors;
  }
}
