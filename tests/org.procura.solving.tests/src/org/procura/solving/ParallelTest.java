package org.procura.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.procura.base.Parallel;

class ParallelTest {
  @Test
  void chunksCoverEveryItemOnceAndInOrder() {
    for (int items : new int[] {0, 1, 64, 65, 1_024, 2_401}) {
      assertEquals(
          IntStream.range(0, items).boxed().toList(),
          Parallel.chunks(items, IntStream::range).stream().flatMap(IntStream::boxed).toList());
    }
  }

  @Test
  void workWithinWorkStaysOnItsThread() {
    assertEquals(
        List.of(true, true, true),
        Parallel.map(
            List.of(1, 2, 3),
            any ->
                Parallel.chunks(500, (from, to) -> Thread.currentThread()).stream()
                    .allMatch(Thread.currentThread()::equals)));
  }

  @Test
  void aFailureArrivesAsItWasThrown() {
    Error deep = new StackOverflowError();
    assertSame(
        deep,
        assertThrows(
            Error.class,
            () ->
                Parallel.map(
                    List.of(1, 2),
                    any -> {
                      throw deep;
                    })));
    IllegalStateException wrong = new IllegalStateException();
    assertSame(
        wrong,
        assertThrows(
            IllegalStateException.class,
            () ->
                Parallel.beside(
                    () -> {
                      throw wrong;
                    },
                    () -> {})));
  }
}
