package org.skerry.io.mpgsd;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.skerry.io.Report;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.Load;
import org.skerry.model.Scenario;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.change.Parts;
import org.skerry.model.check.Fingerprint;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.TextDecoder;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Ids;

/**
 * The content of a .mpgsd file.
 *
 * @param weights above 0 a supply, below 0 a demand, 0 a junction
 * @param ends the two nodes of each edge in turn
 */
public record MpgsdGraph(long[] weights, int[] ends) {
  public static MpgsdGraph parse(byte[] bytes, Report report) throws FileProblem {
    return new MpgsdParser(TextDecoder.decode(bytes), report).parse();
  }

  /** Each bus's local generation less its load, and every working branch, ties included. */
  static MpgsdGraph of(Grid grid, Report report) {
    Map<Bus, Integer> index = new HashMap<>();
    long[] weights = new long[grid.getBuses().size()];
    for (Bus bus : grid.getBuses()) {
      weights[index.size()] = Math.round(netKw(bus));
      index.put(bus, index.size());
    }
    int[] ends =
        grid.getBranches().stream()
            .filter(Grids::isWorking)
            .flatMap(branch -> Stream.of(branch.getFrom(), branch.getTo()))
            .mapToInt(index::get)
            .toArray();
    MpgsdGraph graph = new MpgsdGraph(weights, ends);
    Scenario any = GridFactory.eINSTANCE.createScenario();
    if (!Fingerprint.of(graph.toGrid(""), any).equals(Fingerprint.of(grid, any))
        || !grid.getPlans().isEmpty()) {
      report.warn(
          0,
          "a .mpgsd file holds only the graph and, for each bus, its local generation less its load"
              + " in whole kW; all else is left out");
    }
    return graph;
  }

  private static double netKw(Bus bus) {
    return bus.getSources().stream()
            .filter(source -> Grids.isWorking(source) && source.getKind() != SourceKind.GRID)
            .mapToDouble(Source::getCapacityKw)
            .sum()
        - bus.getLoads().stream().filter(Grids::isWorking).mapToDouble(Load::getKw).sum();
  }

  public Grid toGrid(String name) {
    Grid grid = GridFactory.eINSTANCE.createGrid();
    grid.setName(name);
    Ids ids = new Ids(grid);
    for (int node = 0; node < weights.length; node++) {
      Bus bus = Parts.bus(String.valueOf(node));
      if (weights[node] > 0) {
        bus.getSources().add(Parts.source("gen-" + node, SourceKind.GENERATOR, weights[node]));
      } else if (weights[node] < 0) {
        bus.getLoads().add(Parts.load("load-" + node, -weights[node]));
      }
      grid.getBuses().add(bus);
    }
    for (int end = 0; end < ends.length; end += 2) {
      Branch line =
          Parts.line(ids, grid.getBuses().get(ends[end]), grid.getBuses().get(ends[end + 1]));
      line.setSwitchable(true);
      grid.getBranches().add(line);
    }
    return grid;
  }

  public String toText() {
    StringBuilder text = new StringBuilder();
    text.append(weights.length).append(' ').append(ends.length / 2).append('\n');
    for (long weight : weights) {
      text.append(weight).append('\n');
    }
    for (int end = 0; end < ends.length; end += 2) {
      text.append(ends[end]).append(' ').append(ends[end + 1]).append('\n');
    }
    return text.toString();
  }
}
