package org.skerry.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.io.mpgsd.MpgsdGraph;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Totals;
import org.skerry.testing.Networks;

class MpgsdTest {
  private static final String GRAPH = "3 2\n10\n-4\n0\n0 1\n1 2\n";

  static MpgsdGraph parse(String text) throws FileProblem {
    return MpgsdGraph.parse(text.getBytes(StandardCharsets.UTF_8), new Report(Path.of("g.mpgsd")));
  }

  @Test
  void nodesBecomeBusesAndWeightsKilowatts() throws FileProblem {
    Grid grid = parse(GRAPH).toGrid("g");
    assertEquals("0 1 2", Networks.ids(grid.getBuses()));
    assertEquals(new Totals(3, 2, 0, 4, 0, 10, 0, 0), Totals.of(grid));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# note\n\n3 2\r\n+10\r\n-4\r\n0\r\n0\t1\r\n 1 2 # last",
        "My graph;\n3;2\n10;\n-4;\n;\n0;\n0;1\n\"1\";\"2\"\n",
        "\uFEFF3,2\n10.0\n−4\n0\n0,1\n1,2\n\n"
      })
  void readsTheFileHoweverItWasSaved(String text) throws FileProblem {
    assertEquals(GRAPH, parse(text).toText());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "-4|four|line 3: a weight must be a whole number, not 'four'",
        "-4|-4.000|line 3: a weight must be a whole number",
        "-4|-4,5|line 3: expected one weight",
        "1 2|1 3|line 6: a node must be from 0 to 2, not 3",
        "3 2|3 3|line 6: the file ends after 2 of its 3 edges",
        "3 2|3 1|line 6: there is more than",
        "3 2|2000000000 2|line 5: expected one weight"
      })
  void refusesABadFileWithLineAndCause(String good, String bad, String cause) {
    String message =
        assertThrows(FileProblem.class, () -> parse(GRAPH.replace(good, bad))).getMessage();
    assertTrue(message.startsWith("g.mpgsd: " + cause), message);
  }

  @Property(tries = 50, seed = "5")
  void aGraphIsWrittenAsItWasRead(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    int nodes = 2 + random.nextInt(20);
    StringBuilder text = new StringBuilder(nodes + " " + (nodes - 1) + "\n");
    for (int i = 0; i < nodes; i++) {
      text.append(random.nextInt(21) - 15).append('\n');
    }
    for (int i = 1; i < nodes; i++) {
      text.append(random.nextInt(i)).append(' ').append(i).append('\n');
    }
    Path file = Files.createTempFile("graph", ".mpgsd");
    try {
      Formats.write(parse(text.toString()).toGrid("g"), file, Formats.of(file), Watcher.NONE);
      assertEquals(text.toString(), Files.readString(file));
    } finally {
      Files.delete(file);
    }
  }
}
