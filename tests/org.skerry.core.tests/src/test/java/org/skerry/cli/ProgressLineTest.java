package org.skerry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private static String screenAfterWork(boolean terminal) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream screen = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    ProgressLine line = new ProgressLine(screen, terminal);
    line.show(0.5);
    line.show(0.501);
    line.around(screen).write("done\n".getBytes(StandardCharsets.UTF_8));
    return bytes.toString(StandardCharsets.UTF_8);
  }

  @Test
  void onATerminalItIsDrawnOnceAndWipedBeforeTheResult() throws IOException {
    String[] parts = screenAfterWork(true).split("\r");
    assertTrue(parts[1].contains(" 50%"), parts[1]);
    assertEquals(List.of("", parts[1], " ".repeat(parts[1].length()), "done\n"), List.of(parts));
  }

  @Test
  void inAPipeThereIsNone() throws IOException {
    assertEquals("done\n", screenAfterWork(false));
  }
}
