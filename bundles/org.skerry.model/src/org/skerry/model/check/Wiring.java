package org.skerry.model.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.circuit.Phases;
import org.skerry.model.query.Outage;

/**
 * The conducting branches of one island, for the verifier. Branches between the same two buses and
 * in the same normal state are one line. In a loop that no switch can open the impedances divide
 * the flow, so its ratings are left to the load flow.
 */
final class Wiring {
  private static final long NO_LIMIT = Long.MAX_VALUE / 4;

  private final List<Bus> buses;
  private final List<Line> lines;
  private final List<List<Line>> linesAt = new ArrayList<>();

  private record Node(Bus bus, int number) {}

  private record Route(int low, int high, boolean tie) {}

  private static final class Line {
    final Route route;
    final List<Branch> branches = new ArrayList<>(1);
    boolean fixed;
    long limit;

    /** From the low end to the high end. */
    long flow;

    Line(Route route) {
      this.route = route;
    }

    int other(int bus) {
      return route.low() + route.high() - bus;
    }

    long room(int from) {
      return limit - (from == route.low() ? flow : -flow);
    }
  }

  Wiring(List<Bus> buses, Outage outage, Predicate<Branch> conducts) {
    this.buses = buses;
    Map<Bus, Integer> numbers = new HashMap<>();
    for (Bus bus : buses) {
      numbers.put(bus, numbers.size());
      linesAt.add(new ArrayList<>());
    }
    Map<Route, Line> byRoute = new LinkedHashMap<>();
    for (int from = 0; from < buses.size(); from++) {
      for (Branch branch : buses.get(from).getOutgoing()) {
        int to = numbers.getOrDefault(branch.getTo(), from);
        if (to != from && conducts.test(branch)) {
          Line line =
              byRoute.computeIfAbsent(
                  new Route(Math.min(from, to), Math.max(from, to), outage.startsOpen(branch)),
                  Line::new);
          line.branches.add(branch);
          line.fixed |= !outage.canSwitch(branch);
          line.limit = Math.min(NO_LIMIT, line.limit + outage.ratingWatts(branch).orElse(NO_LIMIT));
        }
      }
    }
    lines = List.copyOf(byRoute.values());
    for (Line line : lines) {
      linesAt.get(line.route.low()).add(line);
      linesAt.get(line.route.high()).add(line);
    }
  }

  /** By phase, only conductors make a loop: three single-phase runs to one bus are none. */
  Optional<Branch> loopThatCouldOpen(boolean byPhase) {
    // The buses are connected, so with fewer lines than buses they are a tree.
    if (lines.size() < buses.size()) {
      return Optional.empty();
    }
    Map<Node, Integer> numbers = new HashMap<>();
    Map<Line, List<Integer>> ends = new HashMap<>();
    for (Line line : lines) {
      ends.put(
          line,
          line.branches.stream()
              .flatMap(branch -> conductorEnds(branch, byPhase))
              .map(node -> numbers.computeIfAbsent(node, key -> numbers.size()))
              .toList());
    }
    Groups groups = new Groups(numbers.size());
    for (Line line : lines.stream().sorted(Comparator.comparing(each -> !each.fixed)).toList()) {
      List<Integer> own = Objects.requireNonNull(ends.get(line));
      if (!line.fixed
          && IntStream.range(0, own.size() / 2)
              .anyMatch(at -> groups.top(own.get(2 * at)) == groups.top(own.get(2 * at + 1)))) {
        return Optional.of(line.branches.get(0));
      }
      IntStream.range(0, own.size() / 2)
          .forEach(at -> groups.join(own.get(2 * at), own.get(2 * at + 1)));
    }
    return Optional.empty();
  }

  /** Both ends of each phase in turn. A coil counts at the first node that it needs. */
  private static Stream<Node> conductorEnds(Branch branch, boolean byPhase) {
    List<Node> ends = new ArrayList<>();
    for (int phase = 0; phase < (byPhase ? Phases.count(branch) : 1); phase++) {
      if (!byPhase || !Phases.isOpen(branch, phase)) {
        ends.add(new Node(branch.getFrom(), byPhase ? Phases.node(branch, false, phase) : 1));
        ends.add(new Node(branch.getTo(), byPhase ? Phases.node(branch, true, phase) : 1));
      }
    }
    return ends.stream();
  }

  /** The demand that no routing within the ratings can meet. Supply is a demand below zero. */
  long undeliveredWatts(ToLongFunction<Bus> netDemand) {
    if (lines.stream().allMatch(line -> line.limit == NO_LIMIT)) {
      return 0;
    }
    freeFixedLoops();
    long[] need = buses.stream().mapToLong(netDemand).toArray();
    long undelivered = foldTips(need);
    for (int bus = 0; bus < need.length; bus++) {
      while (need[bus] > 0) {
        if (!fetch(bus, need)) {
          undelivered += need[bus];
          need[bus] = 0;
        }
      }
    }
    return undelivered;
  }

  private void freeFixedLoops() {
    Groups groups = new Groups(buses.size());
    Set<Line> forest = new HashSet<>();
    List<Line> chords = new ArrayList<>();
    for (Line line : lines) {
      if (line.fixed) {
        (groups.join(line.route.low(), line.route.high()) ? forest : chords).add(line);
      }
    }
    for (Line chord : chords) {
      chord.limit = NO_LIMIT;
      path(
              chord.route.low(),
              bus -> bus == chord.route.high(),
              (line, from) -> forest.contains(line))
          .forEach(line -> line.limit = NO_LIMIT);
    }
  }

  /** Passes the need of each dead end inwards, and returns what its line could not carry. */
  private long foldTips(long[] need) {
    long undelivered = 0;
    for (int tip = 0; tip < need.length; tip++) {
      for (int bus = tip; linesAt.get(bus).size() == 1; ) {
        Line line = linesAt.get(bus).remove(0);
        undelivered += Math.max(0, need[bus] - line.limit);
        need[line.other(bus)] += Math.max(-line.limit, Math.min(line.limit, need[bus]));
        need[bus] = 0;
        bus = line.other(bus);
        linesAt.get(bus).remove(line);
      }
    }
    return undelivered;
  }

  /** Brings the bus what one shortest path from a spare supply can carry. */
  private boolean fetch(int bus, long[] need) {
    List<Line> path =
        path(bus, at -> need[at] < 0, (line, from) -> line.room(line.other(from)) > 0);
    long watts = need[bus];
    int at = bus;
    for (Line line : path) {
      at = line.other(at);
      watts = Math.min(watts, line.room(at));
    }
    if (at == bus) {
      return false;
    }
    watts = Math.min(watts, -need[at]);
    need[at] += watts;
    need[bus] -= watts;
    at = bus;
    for (Line line : path) {
      at = line.other(at);
      line.flow += at == line.route.low() ? watts : -watts;
    }
    return true;
  }

  /** The lines from the start to the nearest goal; empty when there is none. */
  private List<Line> path(int start, IntPredicate goal, BiPredicate<Line, Integer> passes) {
    Map<Integer, Line> reachedBy = new HashMap<>();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
    LinkedList<Line> path = new LinkedList<>();
    while (!waiting.isEmpty()) {
      int bus = waiting.remove();
      if (goal.test(bus)) {
        for (int at = bus; at != start; at = path.getFirst().other(at)) {
          path.addFirst(Objects.requireNonNull(reachedBy.get(at)));
        }
        break;
      }
      for (Line line : linesAt.get(bus)) {
        if (line.other(bus) != start
            && !reachedBy.containsKey(line.other(bus))
            && passes.test(line, bus)) {
          reachedBy.put(line.other(bus), line);
          waiting.add(line.other(bus));
        }
      }
    }
    return path;
  }

  /** Buses in groups that can be joined. */
  private static final class Groups {
    private final int[] leader;

    Groups(int size) {
      leader = IntStream.range(0, size).toArray();
    }

    /** Returns whether they were apart. */
    boolean join(int one, int other) {
      boolean apart = top(one) != top(other);
      leader[top(one)] = top(other);
      return apart;
    }

    private int top(int bus) {
      int at = bus;
      while (leader[at] != at) {
        leader[at] = leader[leader[at]];
        at = leader[at];
      }
      return at;
    }
  }
}
