package org.skerry.model.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.skerry.model.Asset;
import org.skerry.model.Grid;
import org.skerry.model.check.Validator;
import org.skerry.model.query.Grids;
import org.skerry.testing.Networks;

class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of("a b", "#", "x:y", "//@buses.0", "%20", "+", "<&\"'>", "é😀", "\t\n", "?");

  @Property(tries = 200, seed = "1")
  void anyNetworkComesBackWholeWithItsPlan(@ForAll long seed) throws Exception {
    Networks network = Networks.random(seed, 12);
    Random random = new Random(seed);
    for (Asset asset : Grids.assets(network.grid)) {
      asset.setId(AWKWARD.get(random.nextInt(AWKWARD.size())) + asset.getId());
      asset.setName(AWKWARD.get(random.nextInt(AWKWARD.size())));
    }
    network.plan();
    Grid read =
        GridFile.parse(
            Path.of("a.grid"), Networks.xml(network.grid).getBytes(StandardCharsets.UTF_8));
    assertEquals(Networks.xml(network.grid), Networks.xml(read));
    assertEquals(Networks.ids(Grids.assets(network.grid)), Networks.ids(Grids.assets(read)));
    assertEquals(List.of(), Validator.checkPlans(read));
  }

  @Property(tries = 500, seed = "2")
  void aDamagedFileIsReadOrRefusedAndNothingElse(@ForAll long seed) throws Exception {
    Networks network = Networks.random(seed, 5);
    network.plan();
    byte[] bytes = Networks.xml(network.grid).getBytes(StandardCharsets.UTF_8);
    Random random = new Random(seed);
    bytes[random.nextInt(bytes.length)] = bytes[random.nextInt(bytes.length)];
    try {
      Grid read = GridFile.parse(Path.of("a.grid"), bytes);
      assertEquals(List.of(), Validator.checkIntegrity(read));
      Validator.check(read);
    } catch (FileProblem e) {
      assertFalse(e.getMessage().contains("Exception"), e.getMessage());
    }
  }
}
