package org.skerry.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skerry.testing.Places;

class CommandLineTest {
  @TempDir Path folder;

  private Path row() throws IOException {
    return Files.writeString(folder.resolve("row.MPGSD"), "4 3\n10\n-4\n-6\n-9\n0 1\n1 2\n2 3\n");
  }

  @Test
  void partitionPrintsThePromisedFields() throws IOException {
    Run run = Run.of("partition", row(), "--json", "--algorithm", "greedy", "--heuristic", "hs2");
    Map.of(
            "/algorithm",
            "greedy",
            "/demandKw",
            "19",
            "/servedKw",
            "10",
            "/boundKw",
            "10",
            "/optimal",
            "true",
            "/islands/0/buses/2",
            "2",
            "/islands/0/sources/0",
            "gen-0",
            "/islands/0/capacityKw",
            "10",
            "/islands/0/servedKw",
            "10",
            "/open/0",
            "2-3")
        .forEach(
            (pointer, value) ->
                assertEquals(value, assertDoesNotThrow(() -> run.json(pointer)), pointer));
    assertEquals(row().toString(), run.json("/file"));
    assertTrue(run.number("/solveSeconds") >= 0);
    assertTrue(run.out().contains("\"close\":[],\"shed\":[]"));
  }

  @Test
  void flagsChangeTheScenario() throws IOException {
    assertEquals(
        19, Run.of("partition", row(), "--json", "--add-source", "3:9.5").number("/servedKw"));
    assertEquals(4, Run.of("partition", row(), "--json", "--outage", "1-2").number("/servedKw"));
    assertEquals(
        9,
        Run.of(
                "partition",
                row(),
                "--json",
                "--outage",
                "0",
                "--add-source",
                "1:3",
                "--add-source",
                "3:10",
                "--outage",
                "2")
            .number("/servedKw"));
    assertEquals(
        "load-3",
        Run.of("partition", row(), "--json", "--outage", "0", "--add-source", "3:6", "--shed-loads")
            .json("/shed/0"));
    assertTrue(
        Run.of("partition", Places.EXAMPLE, "--json", "--keep-grid").number("/servedKw") > 4350);
    assertEquals(
        "Solar farm",
        Run.of("partition", Places.EXAMPLE, "--json", "--grid-forming", "all")
            .json("/islands/2/name"));
  }

  @Test
  void aSavedPlanIsCheckedAndATamperedOneFails() throws IOException {
    Path saved = folder.resolve("plan.grid");
    assertEquals(0, Run.of("partition", row(), "--switches", "existing", "-o", saved).exitCode());
    assertEquals(0, Run.of("partition", saved, "--switches", "existing", "-o", saved).exitCode());
    assertEquals(1, Run.of("check", saved, "--json").number("/plansVerified"));
    assertEquals(
        0,
        Run.of("partition", saved, "--scenario", "Command line 1", "--shed-loads", "-o", saved)
            .exitCode());
    assertEquals(2, Run.of("check", saved, "--json").number("/plansVerified"));

    Files.writeString(saved, Files.readString(saved).replace("open=\"2-3\"", "open=\"1-2\""));
    Run check = Run.of("check", saved);
    assertEquals(1, check.exitCode());
    assertTrue(check.err().contains("is wrong"), check.err());
  }

  @Test
  void oneBadFileDoesNotStopTheOthers() throws IOException {
    Run run = Run.of("info", "--json", folder.resolve("missing.m"), folder, "notes.txt", row());
    assertEquals(1, run.exitCode());
    assertTrue(run.json("/error").endsWith("missing.m: cannot read it: no such file or folder"));
    assertEquals(
        List.of(true, true, true, false),
        run.out().lines().map(line -> line.contains("\"error\"")).toList());
    assertEquals(3, run.err().lines().count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "nonsense",
        "partition",
        "partition a.m --heuristic hs4",
        "partition a.m --add-source 5",
        "partition a.m --time-limit 0",
        "partition a.m --time-limit NaN",
        "partition a.m --iterations 0",
        "partition a.m --threads 0",
        "bench --sizes 5",
        "partition a.m --add-source 5:NaN",
        "partition a.m b.m -o c.grid",
        "partition a.m -o c.m",
        "convert a.grid b.raw",
        "convert a b --to dxf",
        "generate --supplies 0"
      })
  void wrongUsageExitsWithTwo(String line) {
    Run run = Run.of((Object[]) (line.isEmpty() ? new String[0] : line.split(" ")));
    assertEquals(2, run.exitCode());
    assertEquals("", run.out());
    assertTrue(run.err().contains("--help"), run.err());
  }

  @Test
  void anUnknownIdIsRefused() throws IOException {
    for (String flag : List.of("--add-source", "--outage", "--scenario")) {
      Run run = Run.of("partition", row(), flag, "77:1");
      assertEquals(1, run.exitCode());
      assertTrue(run.err().contains("'77"), run.err());
    }
  }

  @Test
  void aGeneratedGraphSurvivesConversionBothWays() throws IOException {
    Path grid = folder.resolve("g.grid");
    Path back = folder.resolve("back.txt");
    String graph = Run.of("generate", "--supplies", 3, "--demands", 20, "--seed", 7).out();
    assertNotEquals(graph, Run.of("generate", "--supplies", 3, "--demands", 20, "--seed", 8).out());
    Run.of("generate", "--supplies", 3, "--demands", 20, "--seed", 7, "-o", grid);
    assertEquals(new Run(0, "", ""), Run.of("convert", grid, back, "--to", "mpgsd"));
    assertEquals(graph, Files.readString(back));
    assertTrue(Run.of("convert", Places.EXAMPLE, back, "--to", "mpgsd").err().contains("left out"));
  }

  @Test
  void thePapersErrorsAreReproduced() {
    List<String> lines = Run.of("bench", "paper").out().lines().toList();
    assertEquals(18 * 3, lines.stream().filter(line -> line.contains("×")).count());
    double[] published = {8.0, 5.3, 5.9};
    for (int rule = 0; rule < 3; rule++) {
      assertEquals(
          published[rule],
          Double.parseDouble(lines.get(lines.size() - 3 + rule).split("\\|")[2]),
          1.5);
    }
  }

  @Test
  void theSearchIsTheDefaultAndProvesTheExample() throws IOException {
    Run run = Run.of("partition", Places.EXAMPLE, "--json", "--time-limit", 600, "--no-flow-check");
    assertEquals(
        List.of("search", "true", "0"),
        List.of(run.json("/algorithm"), run.json("/optimal"), run.json("/gap")));
  }

  @Test
  void theExampleIsProvenWithNoRepair() throws IOException {
    Run run = Run.of("partition", Places.EXAMPLE, "--json", "--iterations", 20_000);
    assertEquals(List.of("passed", "true"), List.of(run.json("/flowCheck"), run.json("/optimal")));
    assertFalse(run.out().contains("\"repair\""));
  }

  @Test
  void theGreedysPlanIsRepairedAndSaysWhatThatCost() throws IOException {
    Run run = Run.of("partition", Places.EXAMPLE, "--json", "--algorithm", "greedy");
    assertEquals("passed", run.json("/flowCheck"));
    assertEquals(
        run.number("/repair/servedBeforeKw") - run.number("/servedKw"),
        run.number("/repair/costKw"),
        1e-9);
    assertTrue(run.json("/repair/reasons/0").contains(run.json("/repair/binding/0")));
    assertTrue(run.number("/islands/0/vminPu") >= 0.94);
    assertTrue(
        Run.of("partition", Places.EXAMPLE, "--steps", "--iterations", 2000)
            .out()
            .contains("Start generator 'hospital-chp'"));
  }

  @Test
  void everyRuleHasAFlag() throws IOException {
    Path ring = Files.writeString(folder.resolve("ring.mpgsd"), "3 3\n10\n-4\n-6\n0 1\n1 2\n0 2\n");

    assertNull(Run.of("partition", ring, "--json", "--meshed").json("/open/0"));
    assertNotEquals("1-2", Run.of("partition", ring, "--json", "--lock", "1-2").json("/open/0"));
    assertEquals("1-2", Run.of("partition", ring, "--json").json("/open/0"));
    assertEquals(6, Run.of("partition", ring, "--json", "--reserve", "10").number("/servedKw"));
    for (String anchors : List.of("2", "any")) {
      assertEquals(
          19,
          Run.of("partition", row(), "--json", "--add-source", "1:9", "--anchors", anchors)
              .number("/servedKw"));
    }
    for (String wrong :
        List.of(
            "--anchors=0", "--anchors=many", "--reserve=100", "--reserve=-1", "--reserve=NaN")) {
      assertEquals(2, Run.of("partition", ring, wrong).exitCode(), wrong);
    }
    assertTrue(Run.of("partition", ring, "--lock", "1").err().contains("no branch has the id '1'"));
  }

  @Test
  void theSameSeedAndIterationsGiveTheSameOutput() throws IOException {
    Path graph = folder.resolve("g.mpgsd");
    Run.of("generate", "--supplies", 20, "--demands", 400, "--max-demand", 99_999, "-o", graph);
    Run one = Run.of("partition", graph, "--iterations", 2000, "--seed", 3, "--threads", 1);
    assertEquals(
        one, Run.of("partition", graph, "--iterations", 2000, "--seed", 3, "--threads", 4));
    assertNotEquals(
        one, Run.of("partition", graph, "--iterations", 2000, "--seed", 4, "--threads", 4));
    assertTrue(one.out().contains("short of the best possible"), one.out());
  }

  @Test
  void theBenchmarksRun() throws IOException {
    Path plot = folder.resolve("plot.svg");
    assertTrue(
        Run.of("bench", "--sizes", "2x6", "--time-limit", 600, "--plot", plot)
            .out()
            .matches("(?s).*shuffled 2×6 \\| [\\d.]+ \\| 0.0000 \\| 1 of 1.*"));
    assertTrue(Files.readString(plot).contains("polyline"));
    assertTrue(Run.of("bench", "graphs", row(), "--time-limit", 600).out().contains("1 of 1"));
    assertTrue(Run.of("bench", "feeders", row(), "--time-limit", 600).out().contains("8 of 8"));
    assertTrue(
        Run.of("bench", "flow", Places.ROOT.resolve("examples/ridge.dss"))
            .out()
            .contains("Skerry, 10 copies"));
    assertTrue(
        Run.of("bench", "scale", "--nodes", 1100, "--time-limit", 0.1)
            .out()
            .contains("| search | 1100 |"));
    assertTrue(
        Run.of("bench", "large", "--copies", 2, "--nodes", 1100, "--time-limit", 0.5)
            .out()
            .matches("(?s).*2 tied copies \\| \\d{4} .*1100 nodes, greedy \\| \\d{4} .*"));
  }
}
