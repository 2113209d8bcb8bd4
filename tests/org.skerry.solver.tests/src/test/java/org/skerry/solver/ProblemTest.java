package org.skerry.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class ProblemTest {
  @Test
  void dropsLoopsAndRepeatedEdges() {
    assertEquals(1, Graphs.of(new long[] {1, -1}, 0, 1, 1, 0, 1, 1).edgeCount());
  }

  @Test
  void refusesWhatItCannotSolve() {
    assertThrows(IllegalArgumentException.class, () -> Graphs.of(new long[] {1}, 0, 1));
    assertThrows(
        IllegalArgumentException.class,
        () -> Graphs.of(new long[] {Long.MAX_VALUE, Long.MAX_VALUE}));
    assertThrows(IllegalArgumentException.class, () -> new Problem.Builder().addAnchor(-1, 0));
    assertThrows(
        IllegalArgumentException.class,
        () -> {
          Problem.Builder builder = new Problem.Builder();
          builder.addDemand(1, -1);
          builder.build();
        });
  }
}
