package org.skerry.powerflow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.skerry.io.Export;
import org.skerry.io.Formats;
import org.skerry.io.Watcher;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.Plan;
import org.skerry.model.query.Grids;
import org.skerry.testing.Networks;

class ExportedIslandTest {
  /** MATPOWER has constant-power loads alone, so the others are made so. */
  @Property(tries = 25, seed = "1")
  void anIslandReadBackFromMatpowerHasTheSameLoadFlow(@ForAll long seed) throws Exception {
    Networks network = Feeders.random(seed, 12);
    network.scenario.setKeepGrid(true);
    for (Load load : Grids.loads(network.grid)) {
      load.setConstantCurrentShare(0);
      load.setConstantImpedanceShare(0);
    }
    Plan plan = network.plan();
    Assume.that(!plan.getIslands().isEmpty());
    List<IslandFlow> planned = LoadFlow.ofPlan(network.grid, plan).islands();

    Path folder = Files.createTempDirectory("islands");
    List<Path> files =
        Export.EACH_ISLAND
            .write(
                network.grid,
                folder.resolve("island.m"),
                Formats.named("matpower").orElseThrow(),
                Watcher.NONE)
            .files();
    assertEquals(planned.size(), files.size());
    for (int i = 0; i < files.size(); i++) {
      Grid island = Formats.read(files.get(i)).grid();
      Files.delete(files.get(i));
      Flow again = LoadFlow.asItStands(island);
      Assume.that(again.skipped().isEmpty());
      assertEquals(planned.get(i).lossesKw(), again.lossesKw(), 0.001);
      planned
          .get(i)
          .buses()
          .forEach(
              (bus, state) ->
                  assertEquals(
                      state.voltagePu(),
                      again
                          .voltagePu((Bus) Grids.find(island, bus.getId()).orElseThrow())
                          .orElseThrow(),
                      1e-5));
    }
    Files.delete(folder);
  }
}
