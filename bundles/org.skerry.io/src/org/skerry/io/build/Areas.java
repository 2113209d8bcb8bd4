package org.skerry.io.build;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.query.Grids;

/**
 * The parts of a network that closed branches hold together, each with the source that leads it.
 */
public final class Areas {
  private final Map<Bus, Source> leaders = new HashMap<>();
  private final Map<Bus, Double> degrees = new HashMap<>();
  private final Map<Source, Integer> numbers = new HashMap<>();

  /** Grid sources lead; in a part with none, the largest grid-forming source does if asked to. */
  public Areas(Grid grid, boolean othersMayLead) {
    List<Source> sources = Grids.sources(grid).stream().filter(Grids::isWorking).toList();
    sources.stream().filter(source -> source.getKind() == SourceKind.GRID).forEach(this::spread);
    if (othersMayLead) {
      sources.stream()
          .filter(source -> source.isGridForming() && source.getCapacityKw() > 0)
          .sorted(Comparator.comparingDouble(Source::getCapacityKw).reversed())
          .forEach(this::spread);
    }
  }

  private void spread(Source leader) {
    Bus start = Grids.busOf(leader);
    if (leaders.containsKey(start)) {
      return;
    }
    numbers.put(leader, numbers.size() + 1);
    leaders.put(start, leader);
    degrees.put(start, leader.getAngleDegrees());
    Deque<Bus> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      Bus bus = waiting.remove();
      for (Branch branch : Grids.branches(bus)) {
        Bus next = Grids.otherEnd(branch, bus);
        if (Grids.isClosed(branch) && !leaders.containsKey(next)) {
          leaders.put(next, leader);
          degrees.put(
              next,
              degrees(bus) + branch.getPhaseShiftDegrees() * (branch.getFrom() == bus ? -1 : 1));
          waiting.add(next);
        }
      }
    }
  }

  /** Empty for a dead bus. */
  public Optional<Source> leaderOf(Bus bus) {
    return Optional.ofNullable(leaders.get(bus));
  }

  /** Counted from 1; 0 for a dead bus. */
  public int numberOf(Bus bus) {
    return leaderOf(bus).map(leader -> numbers.getOrDefault(leader, 0)).orElse(0);
  }

  /** The voltage's angle with no load, from the transformers on the way. */
  public double degrees(Bus bus) {
    return degrees.getOrDefault(bus, 0.0);
  }
}
