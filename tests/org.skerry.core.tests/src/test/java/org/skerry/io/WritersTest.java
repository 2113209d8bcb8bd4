package org.skerry.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.skerry.io.build.GridBuilder;
import org.skerry.io.build.Place;
import org.skerry.io.tables.CsvFormat;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.BranchKind;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.Shunt;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Totals;

/** What Skerry writes, it reads back as the same network. */
class WritersTest {
  private static final List<String> FILES =
      List.of("a.m", "a.json", "a.dss", "a.csv", "a.tsv", "folder", "a.xlsx");
  private static final List<String> AWKWARD =
      List.of(
          "",
          "7",
          "007",
          "Größe é😀",
          "a b",
          "A B",
          "a.b=c",
          "=1+1",
          "'=2",
          "+x",
          "-5",
          "@sum",
          "a;=b",
          "x,y",
          "\"q\"",
          "it's",
          "'; system('rm'); '",
          "a\nDOScmd del",
          "%}",
          "]; % !",
          "// c",
          "<&>",
          "_x0041_",
          "Lines",
          "1,234",
          "\\",
          "{[(");

  @Property(tries = 40, seed = "5")
  void topologyTotalsAndNamesComeBack(@ForAll long seed) throws Exception {
    Grid grid = random(new Random(seed));
    Path folder = Files.createTempDirectory("skerry");
    try {
      for (String name : FILES) {
        Path file = folder.resolve(name);
        Formats.write(
            grid, file, name.contains(".") ? Formats.of(file) : new CsvFormat(), Watcher.NONE);
        Grid read = Formats.read(file).grid();
        assertEquals(Totals.of(grid), Totals.of(read), name);
        assertIterableEquals(facts(grid), facts(read), name);
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static List<String> facts(Grid grid) {
    return Grids.assets(grid).stream()
        .map(
            asset ->
                asset.getId()
                    + "|"
                    + asset.getName()
                    + "|"
                    + asset.isInService()
                    + "|"
                    + details(asset))
        .sorted()
        .toList();
  }

  private static List<Object> details(Asset asset) {
    if (asset instanceof Bus bus) {
      return List.of(
          bus.getNominalKv(), bus.isInternal(), bus.isSetMapX(), bus.getMapX(), bus.getMapY());
    }
    if (asset instanceof Branch branch) {
      return List.of(
          branch.getFrom().getId(),
          branch.getTo().getId(),
          branch.getKind(),
          branch.isNormallyOpen(),
          Grids.hasSwitch(branch),
          (float) branch.getRatingKva(),
          (float) branch.getTapRatio(),
          branch.getPhaseShiftDegrees(),
          branch.getKind() == BranchKind.SWITCH ? 0 : (float) branch.getResistanceOhm(),
          branch.getKind() == BranchKind.SWITCH ? 0 : (float) branch.getReactanceOhm());
    }
    String bus = Grids.busOf((Equipment) asset).getId();
    if (asset instanceof Load load) {
      return List.of(
          bus,
          load.getKw(),
          load.getKvar(),
          load.getPriority(),
          load.isCritical(),
          load.isSheddable());
    }
    return asset instanceof Source source
        ? List.of(
            bus,
            source.getKind(),
            source.getCapacityKw(),
            source.isGridForming(),
            source.getEnergyKwh(),
            (float) source.getSetPointKw())
        : List.of(bus, (float) ((Shunt) asset).getKvar());
  }

  private static Grid random(Random random) throws FileProblem {
    Place place = new Place(new Report(Path.of("random")), 0);
    GridBuilder builder = new GridBuilder(place.report());
    List<Bus> buses = builder.grid().getBuses();
    boolean numbered = random.nextBoolean();
    for (int i = 1 + random.nextInt(9); i > 0; i--) {
      Bus bus =
          builder.bus(
              numbered ? "" + 3 * i : awkward(random), random.nextInt(4) == 0 ? 0.4 : 20, place);
      if (random.nextBoolean()) {
        bus.setMapX(random.nextInt(9000) / 1000.0);
        bus.setMapY(-random.nextInt(50));
      }
      addEquipment(builder, bus, random, place);
    }
    for (int i = buses.size() > 1 ? random.nextInt(14) : 0; i > 0; i--) {
      int from = random.nextInt(buses.size());
      int to = (from + 1 + random.nextInt(buses.size() - 1)) % buses.size();
      addBranch(builder, buses.get(from), buses.get(to), random, place);
    }
    for (Asset asset : Grids.assets(builder.grid())) {
      asset.setName(awkward(random));
      asset.setInService(random.nextInt(8) > 0);
    }
    return builder.finish();
  }

  private static void addEquipment(GridBuilder builder, Bus bus, Random random, Place place) {
    for (int i = random.nextInt(3); i > 0; i--) {
      Load load =
          builder.load(
              awkward(random), bus, (random.nextInt(9000) - 1000) / 8.0, random.nextInt(90), place);
      load.setPriority(1 + random.nextInt(3));
      load.setCritical(random.nextBoolean());
      load.setSheddable(random.nextBoolean());
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      SourceKind kind = SourceKind.get(random.nextInt(5));
      Source source = builder.source(awkward(random), bus, kind, random.nextInt(5) * 125, place);
      if (kind != SourceKind.GRID) {
        source.setGridForming(random.nextBoolean());
        source.setSetPointKw(source.getCapacityKw() * random.nextInt(3) / 2);
        source.setRegulatesVoltage(random.nextInt(4) == 0);
        source.setEnergyKwh(kind == SourceKind.STORAGE ? 500 : 0);
      }
    }
    if (random.nextInt(4) == 0) {
      builder.shunt(awkward(random), bus, 0, random.nextBoolean() ? -300 : 50, place);
    }
  }

  private static void addBranch(GridBuilder builder, Bus from, Bus to, Random random, Place place) {
    BranchKind kind =
        from.getNominalKv() != to.getNominalKv()
            ? BranchKind.TRANSFORMER
            : BranchKind.get(random.nextInt(3));
    Branch branch = builder.branch(awkward(random), kind, from, to, place);
    if (kind != BranchKind.SWITCH) {
      branch.setResistanceOhm((1 + random.nextInt(99)) / 64.0);
      branch.setReactanceOhm((1 + random.nextInt(99)) / 64.0);
      branch.setSwitchable(random.nextBoolean());
    }
    if (kind == BranchKind.TRANSFORMER) {
      branch.setTapRatio(1 + (random.nextInt(5) - 2) / 32.0);
      branch.setPhaseShiftDegrees(150 * random.nextInt(2));
    }
    branch.setRatingKva(630 * random.nextInt(3));
    branch.setNormallyOpen(random.nextInt(4) == 0);
  }

  private static String awkward(Random random) {
    return AWKWARD.get(random.nextInt(AWKWARD.size()));
  }
}
