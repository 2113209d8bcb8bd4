package org.skerry.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.skerry.product.Script.LAUNCHER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a save ends, the old file is whole. */
class FailedSaveTest {
  private static final String OLD = "the old file";
  private static final String TOWN = Script.ROOT.resolve("examples/town.grid").toString();

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheOldFile() throws IOException {
    file = Files.writeString(Files.createDirectory(folder.resolve("to")).resolve("old.grid"), OLD);
  }

  /** A limit on a file's size fails the write as a full disk does, and needs no mount. */
  @Test
  void noRoom() throws Exception {
    assertRefused(shell("ulimit -f 2; \"$0\" convert \"$1\" to/old.grid"), "File too large");
  }

  @Test
  void readOnly() throws Exception {
    assertRefused(
        shell("chmod a-w to/old.grid; \"$0\" convert \"$1\" to/old.grid"), "it is read-only");
  }

  @Test
  void noRoomForStandardOutput() throws Exception {
    assertEquals(
        new Script(1, "", "skerry: cannot print the results: No space left on device\n"),
        shell("\"$0\" generate >/dev/full"));
    assertEquals("", shell("\"$0\" generate --demands 30000 | head -n 1").err());
  }

  @Test
  void killed() throws Exception {
    Process save =
        new ProcessBuilder(
                LAUNCHER.toString(), "generate", "--demands", "3000", "-o", file.toString())
            .start();
    while (save.isAlive() && neighbours().size() == 1 && Files.size(file) == OLD.length()) {
      Thread.sleep(1);
    }
    int exitCode = save.destroyForcibly().waitFor();
    String left = Files.readString(file);
    assertTrue(
        exitCode > 128 && left.equals(OLD) || left.strip().endsWith("</grid:Grid>"),
        "exit code " + exitCode + ", " + left.length() + " characters");
  }

  private Script shell(String line) throws Exception {
    return Script.run(folder, Path.of("sh"), "-c", line, LAUNCHER.toString(), TOWN);
  }

  private void assertRefused(Script run, String why) throws IOException {
    assertEquals(new Script(1, "", "skerry: to/old.grid: cannot write it: " + why + "\n"), run);
    assertEquals(OLD, Files.readString(file));
    assertEquals(List.of("old.grid"), neighbours());
  }

  private List<String> neighbours() {
    return List.of(file.getParent().toFile().list());
  }
}
