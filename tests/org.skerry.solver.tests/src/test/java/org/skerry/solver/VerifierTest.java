package org.skerry.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
  /** The path +10, -4, -5, -3, +3. */
  private static final Problem PATH =
      Graphs.of(new long[] {10, -4, -5, -3, 3}, 0, 1, 1, 2, 2, 3, 3, 4);

  @Test
  void passesARightSolution() {
    assertEquals(
        Optional.empty(), Verifier.fault(PATH, new Solution(new int[] {0, 0, 0, 4, 4}, 12)));
  }

  @ParameterizedTest
  @CsvSource({
    "0 0 0 0 4, 12, overloaded by 2",
    "0 -1 0 4 4, 8, node 2 is not connected",
    "0 0 0 0 0, 12, anchor 4 is not in an island of its own",
    "0 0 0 -1 -1, 9, anchor 4 is not in an island of its own",
    "0 0 1 4 4, 12, which is no anchor",
    "0 0 9 4 4, 12, which is no anchor",
    "0 0 0 4 4, 13, its value is 12",
    "0 0 0 4, 12, it has 4 nodes"
  })
  void rejectsEachKindOfWrongSolution(String anchors, long value, String fault) {
    Solution wrong =
        new Solution(
            Arrays.stream(anchors.split(" ")).mapToInt(Integer::parseInt).toArray(), value);
    String found = Verifier.fault(PATH, wrong).orElse("none");
    assertTrue(found.contains(fault), found);
    assertThrows(IllegalStateException.class, () -> Verifier.require(PATH, wrong));
  }
}
