package org.skerry.model.change;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.skerry.model.Asset;
import org.skerry.model.Grid;
import org.skerry.model.check.Fingerprint;
import org.skerry.model.files.GridFile;
import org.skerry.model.query.Grids;
import org.skerry.testing.Networks;

class DeletionTest {
  @Property(tries = 300, seed = "1")
  void leavesAFileThatLoadsAndUndoesExactly(@ForAll long seed) throws Exception {
    Networks network = Networks.random(seed, 10);
    network.plan();
    String before = Networks.xml(network.grid);
    List<Asset> assets = new ArrayList<>(Grids.assets(network.grid));
    Collections.shuffle(assets, new Random(seed));
    List<Asset> doomed = assets.subList(0, Math.min(3, assets.size()));

    Edits edits = new Edits();
    Deletion.delete(network.grid, doomed, edits);
    String after = Networks.xml(network.grid);
    assertTrue(Collections.disjoint(doomed, Grids.assets(network.grid)));
    Grid read = GridFile.parse(Path.of("a.grid"), after.getBytes(StandardCharsets.UTF_8));
    assertTrue(Fingerprint.isStale(read, read.getActivePlan()));

    edits.undo();
    assertEquals(before, Networks.xml(network.grid));
    edits.redo();
    assertEquals(after, Networks.xml(network.grid));
  }
}
