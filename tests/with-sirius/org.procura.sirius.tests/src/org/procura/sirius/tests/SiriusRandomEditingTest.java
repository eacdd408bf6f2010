package org.procura.sirius.tests;

import org.junit.jupiter.api.extension.RegisterExtension;
import org.procura.ui.tests.Desk;
import org.procura.ui.tests.RandomEditingKit;

/** Random sequences of work on a case, in Sirius. */
class SiriusRandomEditingTest extends RandomEditingKit {
  @RegisterExtension final Editors editors = new Editors();

  @Override
  protected Desk desk() {
    return editors;
  }
}
