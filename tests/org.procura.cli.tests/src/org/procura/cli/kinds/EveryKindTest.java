package org.procura.cli.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.procura.model.kind.SourceKinds;
import org.procura.model.source.SourceKind;

class EveryKindTest {
  @Test
  void hasATestThatExtendsTheKit() throws ClassNotFoundException {
    for (SourceKind<?> kind : SourceKinds.ALL) {
      Class<?> test =
          Class.forName(
              KindKit.class.getPackageName() + "." + kind.getClass().getSimpleName() + "Test");
      assertEquals(KindKit.class, test.getSuperclass());
    }
  }
}
