package org.skerry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skerry.model.Grid;
import org.skerry.model.Island;
import org.skerry.model.Plan;
import org.skerry.model.files.GridFile;
import org.skerry.model.query.Grids;
import org.skerry.testing.Places;

class ConvertTest {
  @TempDir Path folder;

  private Path planned() throws IOException {
    Path saved = folder.resolve("plan.grid");
    assertTrue(
        Run.of(
                    "partition",
                    Places.EXAMPLE,
                    "--json",
                    "--iterations",
                    500,
                    "--threads",
                    1,
                    "-o",
                    saved)
                .number("/servedKw")
            > 0);
    return saved;
  }

  @Test
  void aPlanIsWrittenAsSwitchedWithAReferenceInEachIsland() throws Exception {
    Path saved = planned();
    Plan plan = GridFile.load(saved).getActivePlan();
    Run own = Run.of("flow", "--plan", "--json", saved);
    for (String extension : List.of("m", "json", "dss", "xlsx")) {
      Path file = folder.resolve("switched." + extension);
      assertEquals(0, Run.of("convert", "--plan", saved, file).exitCode());
      Run info = Run.of("info", "--json", file);
      assertEquals(plan.getIslands().size(), info.number("/gridSources"), extension);
      assertEquals(plan.getServedKw(), info.number("/loadKw"), 1e-6, extension);
      assertEquals(
          own.number("/vminPu"), Run.of("flow", "--json", file).number("/vminPu"), 2e-3, extension);
    }
  }

  @Test
  void eachIslandGetsAFile() throws Exception {
    Path saved = planned();
    List<Island> islands = GridFile.load(saved).getActivePlan().getIslands();
    List<String> files =
        Run.of("convert", "--islands", saved, folder.resolve("part.m")).out().lines().toList();
    assertEquals(islands.size(), files.size());
    for (int i = 0; i < files.size(); i++) {
      Run info = Run.of("info", "--json", folder.resolve("part_" + (i + 1) + ".m"));
      assertEquals(islands.get(i).getBuses().size(), info.number("/buses"));
      assertEquals(islands.get(i).getServedKw(), info.number("/loadKw"), 1e-6);
      assertEquals(1, info.number("/gridSources"));
    }
  }

  @Test
  void aStalePlanIsNotWritten() throws Exception {
    Path saved = planned();
    Grid grid = GridFile.load(saved);
    Grids.loads(grid).get(0).setKw(1);
    GridFile.save(grid, saved);
    Run run = Run.of("convert", "--plan", saved, folder.resolve("old.m"));
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("out of date"), run.err());
    assertFalse(Files.exists(folder.resolve("old.m")));
  }

  @Test
  void aMapNeedsCoordinates() throws Exception {
    Path map = folder.resolve("map.geojson");
    Path tables = Files.writeString(folder.resolve("town.csv"), "Id,kV,Lon,Lat\nA,11,-3.5,58.25\n");
    assertEquals(0, Run.of("convert", tables, map).exitCode());
    assertEquals(
        58.25, new Run(0, Files.readString(map), "").number("/features/0/geometry/coordinates/1"));
    Files.writeString(tables, "Id,kV\nA,11\n");
    assertTrue(Run.of("convert", tables, map).err().contains("no bus has map coordinates"));
  }
}
