package org.skerry.io.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.skerry.io.Formats;
import org.skerry.io.Imported;
import org.skerry.io.Input;
import org.skerry.io.Watcher;
import org.skerry.model.Grid;
import org.skerry.model.check.Validator;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Grids;
import org.skerry.testing.Places;

/** The two small samples, and what reading an edit of them gives. */
final class Samples {
  private Samples() {}

  static String text(String name) {
    try {
      return Files.readString(
          Places.ROOT.resolve("tests/org.skerry.core.tests/src/test/resources/exchange/" + name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String edit(String text, String from, String to) {
    assertTrue(text.contains(from), from);
    return text.replace(from, to);
  }

  static Imported read(String name, String text) throws FileProblem {
    return Formats.read(
        Input.of(Path.of(name), text.getBytes(StandardCharsets.UTF_8)), Watcher.NONE);
  }

  static String refusal(String name, String text) {
    return assertThrows(FileProblem.class, () -> read(name, text)).getMessage();
  }

  static <T> T find(Grid grid, Class<T> type, String id) {
    return type.cast(Grids.find(grid, id).orElseThrow());
  }

  /** Damaged text is refused, or gives a grid whose ids and numbers are sound. */
  static void readDamaged(String name, long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    StringBuilder text = new StringBuilder(text(name));
    List<String> pieces = List.of("", "0", "-", "1e308", "NaN", "'", ",", "\n", "_t", "/", "3");
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
    }
    try {
      Grid grid = read(name, text.toString()).grid();
      assertEquals(List.of(), Validator.checkIntegrity(grid));
      Grids.assets(grid).forEach(asset -> assertEquals(Optional.empty(), Figures.objection(asset)));
    } catch (FileProblem refused) {
      assertTrue(refused.getMessage().startsWith(name + ": "), refused.getMessage());
    }
  }
}
