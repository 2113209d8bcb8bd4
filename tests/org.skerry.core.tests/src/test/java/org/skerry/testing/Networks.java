package org.skerry.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Element;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.GridFormingRule;
import org.skerry.model.Load;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.SwitchRule;
import org.skerry.model.change.Edits;
import org.skerry.model.change.Parts;
import org.skerry.model.change.Plans;
import org.skerry.model.files.GridFile;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Ids;
import org.skerry.planning.Algorithms;
import org.skerry.planning.Planner;
import org.skerry.planning.PlanningException;
import org.skerry.planning.Settings;
import org.skerry.solver.Limits;
import org.skerry.solver.Progress;
import org.skerry.solver.search.Prover;

/** Builds small networks. Bus n's equipment is "load-n" and "gen-n"; a branch is "from-to". */
public final class Networks {
  public static final Settings REPEATABLE =
      new Settings(Algorithms.SEARCH, new Limits(Double.POSITIVE_INFINITY, 20_000, 1, 1));
  public static final Prover NO_PROVER =
      (problem, start, seconds, threads, progress) -> Optional.empty();

  public final Grid grid = GridFactory.eINSTANCE.createGrid();
  public final Scenario scenario = Plans.newScenario(grid);
  private final Ids ids = new Ids(grid);

  /** Buses 0, 1, … in a row, with these loads in kW. */
  public static Networks row(double... loads) {
    Networks network = new Networks();
    for (int i = 0; i < loads.length; i++) {
      network.addBus(loads[i]);
      if (i > 0) {
        network.line(i - 1, i);
      }
    }
    return network;
  }

  /** Anything that planning must cope with, under any rules. */
  public static Networks random(long seed, int mostBuses) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Networks network = new Networks();
    int buses = 1 + random.nextInt(mostBuses);
    for (int i = 0; i < buses; i++) {
      network.addBus(random.nextInt(5) == 0 ? 0 : random.nextDouble() * 120 - 20);
      for (Load load : network.bus(i).getLoads()) {
        load.setSheddable(random.nextInt(5) == 0);
        load.setPriority(random.nextInt(4) == 0 ? 2.5 : 1);
      }
      if (random.nextInt(3) == 0) {
        network.source(i, SourceKind.get(random.nextInt(5)), random.nextInt(300));
      }
    }
    for (int i = 1; i < buses * 1.3; i++) {
      Branch line =
          network.line(i < buses ? i : random.nextInt(buses), random.nextInt(Math.min(i, buses)));
      line.setSwitchable(random.nextBoolean());
      line.setNormallyOpen(random.nextInt(6) == 0);
    }
    network.randomRules(random);
    return network;
  }

  private void randomRules(Random random) {
    for (Asset asset : Grids.assets(grid)) {
      asset.setInService(random.nextInt(25) > 0);
      if (random.nextInt(25) == 0) {
        scenario.getLost().add(asset);
      } else if (asset instanceof Branch branch && random.nextInt(12) == 0) {
        scenario.getLockedBranches().add(branch);
      }
    }
    scenario.setSwitches(SwitchRule.get(random.nextInt(2)));
    scenario.setGridForming(GridFormingRule.get(random.nextInt(2)));
    scenario.setKeepGrid(random.nextInt(4) == 0);
    scenario.setShedLoads(random.nextInt(4) == 0);
  }

  public void addBus(double kw) {
    Bus bus = Parts.bus(String.valueOf(grid.getBuses().size()));
    if (kw != 0) {
      bus.getLoads().add(Parts.load("load-" + bus.getId(), kw));
    }
    grid.getBuses().add(bus);
  }

  public Bus bus(int index) {
    return grid.getBuses().get(index);
  }

  public Load load(int bus) {
    return bus(bus).getLoads().get(0);
  }

  public Branch branch(String id) {
    return (Branch) Grids.find(grid, id).orElseThrow();
  }

  public Branch line(int from, int to) {
    Branch line = Parts.line(ids, bus(from), bus(to));
    grid.getBranches().add(line);
    return line;
  }

  public Source source(int bus, SourceKind kind, double kw) {
    Source source = Parts.source(ids.claim("gen-" + bus), kind, kw);
    bus(bus).getSources().add(source);
    return source;
  }

  public Source generator(int bus, double kw) {
    return source(bus, SourceKind.GENERATOR, kw);
  }

  /** Plans the scenario, and stores the plan in the grid. */
  public Plan plan() throws PlanningException {
    Plan plan = Planner.plan(grid, scenario, REPEATABLE, NO_PROVER, Progress.NONE);
    Plans.store(grid, plan, new Edits());
    return plan;
  }

  public static String ids(List<? extends Element> elements) {
    return elements.stream().map(Element::getId).collect(Collectors.joining(" "));
  }

  public static String xml(Grid grid) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GridFile.write(grid, out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
