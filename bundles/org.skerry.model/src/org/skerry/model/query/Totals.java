package org.skerry.model.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;

/**
 * What a network holds. Powers count working equipment alone; {@code loadKw} is the signed sum, and
 * {@code genKw} leaves out storage and grid sources.
 */
public record Totals(
    int buses,
    int branchesClosed,
    int branchesOpen,
    double loadKw,
    double negativeLoadKw,
    double genKw,
    double storageKw,
    int gridSources) {

  public static Totals of(Grid grid) {
    List<List<Branch>> devices = devices(grid);
    int closed =
        (int) devices.stream().filter(arms -> arms.stream().allMatch(Grids::isClosed)).count();
    double[] loads =
        Grids.loads(grid).stream().filter(Grids::isWorking).mapToDouble(Load::getKw).toArray();
    List<Source> sources = Grids.sources(grid).stream().filter(Grids::isWorking).toList();
    return new Totals(
        (int) grid.getBuses().stream().filter(bus -> !bus.isInternal()).count(),
        closed,
        devices.size() - closed,
        sum(Arrays.stream(loads)),
        sum(Arrays.stream(loads).filter(kw -> kw < 0)),
        capacity(sources, Set.of(SourceKind.GENERATOR, SourceKind.SOLAR, SourceKind.WIND)),
        capacity(sources, Set.of(SourceKind.STORAGE)),
        (int) sources.stream().filter(source -> source.getKind() == SourceKind.GRID).count());
  }

  /** The arms of a star point are one device, and a lone arm joins nothing. */
  private static List<List<Branch>> devices(Grid grid) {
    List<List<Branch>> devices = new ArrayList<>();
    for (Branch branch : grid.getBranches()) {
      if (!branch.getFrom().isInternal() && !branch.getTo().isInternal()) {
        devices.add(List.of(branch));
      }
    }
    grid.getBuses().stream()
        .filter(Bus::isInternal)
        .map(Grids::branches)
        .filter(arms -> arms.size() > 1)
        .forEach(devices::add);
    return devices;
  }

  private static double capacity(List<Source> sources, Set<SourceKind> kinds) {
    return sum(
        sources.stream()
            .filter(source -> kinds.contains(source.getKind()))
            .mapToDouble(Source::getCapacityKw));
  }

  private static double sum(DoubleStream kw) {
    return Watts.toKw(Watts.of(kw.sum()));
  }

  public String summary() {
    return String.join(
        ", ",
        Words.count(buses, "bus"),
        Words.count(branchesClosed + branchesOpen, "branch") + " (" + branchesOpen + " open)",
        Words.power(loadKw) + " of load",
        Words.power(genKw) + " of local generation",
        Words.power(storageKw) + " of storage",
        Words.count(gridSources, "grid source"));
  }
}
