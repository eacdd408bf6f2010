package org.procura.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.procura.base.Refusal;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;

/** What is on screen once the work in the background has ended. */
class RefresherTest {
  private final AtomicInteger state = new AtomicInteger();
  private final List<String> screen = new ArrayList<>();

  /** By its remainder, a state fails while it is prepared, worked on or shown, or not at all. */
  private final Refresher<Integer> refresher =
      new Refresher<>(
          "Testing",
          () -> {
            int asked = pass(state.get(), 1);
            return () -> pass(asked, 2);
          },
          answer -> screen.add("figures " + pass(answer, 3)),
          screen::add);

  private static int pass(int asked, int failing) {
    if (asked % 5 == failing) {
      throw new Refusal("failure " + asked);
    }
    return asked;
  }

  @Test
  void theLatestRequestAlwaysEndsInItsFiguresOrItsFailure() {
    Random random = new Random(22);
    for (int round = 0; round < 40; round++) {
      screen.clear();
      for (int burst = random.nextInt(3); burst >= 0; burst--) {
        state.addAndGet(1 + random.nextInt(5));
        refresher.refresh();
      }
      Widgets.waitUntil("the work ends", refresher::isIdle);
      int last = state.get();
      String expected = (last % 5 == 0 || last % 5 == 4 ? "figures " : "failure ") + last;
      assertEquals(expected, screen.get(screen.size() - 1));
      assertTrue(
          screen.stream().allMatch(text -> text.startsWith("failure") || text.equals(expected)),
          "overtaken figures are never shown: " + screen);
    }
  }

  @Test
  void worksOnlyWhileItsControlIsOnScreen() {
    Shell shell = new Shell(Ui.shell());
    try {
      refresher.whileShown(new Label(shell, SWT.NONE));
      refresher.refresh();
      Widgets.drain();
      assertFalse(refresher.isIdle());
      assertEquals(List.of(), screen);
      state.set(5);
      shell.setVisible(true);
      refresher.catchUp();
      Widgets.waitUntil("the work ends", refresher::isIdle);
      assertEquals(List.of("figures 5"), screen);
    } finally {
      shell.dispose();
    }
  }

  @Test
  void aWithdrawnRequestShowsNothing() {
    refresher.refresh();
    refresher.cancel();
    assertTrue(refresher.isIdle());
    state.set(5);
    refresher.refresh();
    Widgets.waitUntil("the work ends", refresher::isIdle);
    assertEquals(List.of("figures 5"), screen);
  }
}
