package org.skerry.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.skerry.model.Grid;
import org.skerry.model.check.Validator;
import org.skerry.model.files.FileProblem;

class DamagedCaseTest {
  @Property(tries = 4000, seed = "1")
  void isReadOrRefusedAndNothingElse(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = MatpowerTest.CASE.getBytes(StandardCharsets.UTF_8);
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      bytes[random.nextInt(bytes.length)] = bytes[random.nextInt(bytes.length)];
    }
    try {
      Grid grid =
          MatpowerTest.read(
                  Arrays.copyOf(
                      bytes, random.nextInt(4) == 0 ? random.nextInt(bytes.length) : bytes.length))
              .grid();
      assertEquals(List.of(), Validator.checkIntegrity(grid));
    } catch (FileProblem e) {
      assertTrue(
          e.getMessage().matches("(?s)hamlet.m: (line \\d+: |it sets no |baseMVA).*"),
          e.getMessage());
    }
  }
}
