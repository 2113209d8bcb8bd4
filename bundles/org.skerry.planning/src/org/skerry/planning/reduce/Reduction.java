package org.skerry.planning.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;
import org.skerry.model.FlowModel;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.Scenario;
import org.skerry.model.Source;
import org.skerry.model.circuit.Phases;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Outage;
import org.skerry.model.query.TransmissionSide;
import org.skerry.model.query.Watts;
import org.skerry.solver.network.Network;
import org.skerry.solver.network.Subgraph;
import org.skerry.solver.network.Switching;
import org.skerry.solver.util.Bridges;
import org.skerry.solver.util.DisjointSets;

/**
 * A network under a scenario as the solver's {@link Network}. The first nodes are the buses, except
 * that those of a loop that cannot open share one; then comes a leaf for each sheddable load. The
 * first edges are the links; then comes each leaf's breaker.
 */
public final class Reduction {
  private final Grid grid;
  private final Outage outage;
  private final Set<Bus> transmission;
  private final boolean byPhase;
  private final boolean loopsOfBusesOnly;
  private final Map<Load, Integer> nodeOfLeaf = new HashMap<>();
  private final List<List<Bus>> buses = new ArrayList<>();
  private final Map<Bus, Integer> nodeOfBus;
  private final List<Route> links = new ArrayList<>();
  private final List<Load> leaves = new ArrayList<>();

  /** By node, but for the leaves. */
  private final List<Block> blocks = new ArrayList<>();

  /** The nodes of the blocks that could hold the voltage. */
  private final BitSet leading = new BitSet();

  private final Worth worth;
  private final long[] loadWatts;
  private final long[] criticalWatts;
  private final Network network;

  private record Ends(int low, int high, boolean tie) {
    /** Neighbours have near numbers, on which a record's own hash collides. */
    @Override
    public int hashCode() {
      return low * 0x9e3779b1 + high;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Ends ends && low == ends.low && high == ends.high && tie == ends.tie;
    }
  }

  /** As if the new switches were there, and with each load worth its mean factor times as much. */
  public Reduction(
      Grid grid, Scenario scenario, Set<Branch> newSwitches, ToDoubleFunction<Load> meanFactor) {
    this.grid = grid;
    byPhase = Phases.model(grid, scenario) == FlowModel.THREE_PHASE;
    outage = new Outage(grid, scenario, newSwitches);
    transmission = TransmissionSide.unsupplied(grid, outage);
    List<Bus> available = grid.getBuses().stream().filter(outage::isAvailable).toList();
    nodeOfBus = new HashMap<>(2 * available.size());
    available.forEach(bus -> nodeOfBus.put(bus, nodeOfBus.size()));
    mergeFixedLoops(available, busLinks());
    List<Load> loads = Grids.loads(grid).stream().filter(outage::isAvailable).toList();
    loads.stream().filter(outage::canShed).forEach(leaves::add);
    worth = new Worth(loads, meanFactor);
    loadWatts = new long[buses.size() + leaves.size()];
    criticalWatts = new long[loadWatts.length];
    List<Network.Edge> edges = new ArrayList<>();
    links.forEach(link -> edges.add(link.edge(outage)));
    List<Network.Node> nodes = busNodes();
    for (Load load : leaves) {
      edges.add(
          new Network.Edge(
              node(Grids.busOf(load)),
              nodes.size(),
              Network.UNRATED,
              Network.UNRATED,
              Network.Kind.CLOSED,
              1));
      nodeOfLeaf.put(load, nodes.size());
      nodes.add(new Network.Node(book(nodes.size(), load), worth.of(load), Network.Role.FOLLOWER));
    }
    loopsOfBusesOnly =
        byPhase && !scenario.isAllowMeshed() && Route.haveLoopOfNoPhase(links, buses.size());
    int most = scenario.getMaxAnchors();
    network =
        new Network(
            nodes,
            edges,
            new Network.Rules(
                most == 0 ? Network.ANY_ANCHORS : most,
                scenario.isAllowMeshed() || loopsOfBusesOnly));
  }

  private List<Route> busLinks() {
    Map<Ends, List<Branch>> routes = new LinkedHashMap<>(2 * grid.getBranches().size());
    for (Branch branch : grid.getBranches()) {
      if (outage.isAvailable(branch)
          && branch.getFrom() != branch.getTo()
          && (!outage.startsOpen(branch) || outage.canSwitch(branch))) {
        int from = node(branch.getFrom());
        int to = node(branch.getTo());
        routes
            .computeIfAbsent(
                new Ends(Math.min(from, to), Math.max(from, to), outage.startsOpen(branch)),
                route -> new ArrayList<>(1))
            .add(branch);
      }
    }
    List<Route> found = new ArrayList<>();
    routes.forEach(
        (route, branches) -> {
          Network.Kind closed =
              branches.stream().allMatch(outage::canSwitch)
                  ? Network.Kind.CLOSED
                  : Network.Kind.FIXED;
          found.add(
              new Route(
                  route.low(), route.high(), route.tie() ? Network.Kind.OPEN : closed, branches));
        });
    return found;
  }

  /** In such a loop the impedances divide the flow, so its ratings are left to the load flow. */
  private void mergeFixedLoops(List<Bus> available, List<Route> busLinks) {
    int[] ends =
        busLinks.stream().flatMapToInt(link -> IntStream.of(link.from(), link.to())).toArray();
    IntPredicate fixed = link -> busLinks.get(link).kind() == Network.Kind.FIXED;
    boolean[] bridge = Bridges.of(available.size(), ends, fixed);
    DisjointSets loops = new DisjointSets(available.size());
    IntStream.range(0, bridge.length)
        .filter(link -> fixed.test(link) && !bridge[link])
        .forEach(link -> loops.join(ends[2 * link], ends[2 * link + 1]));
    int[] node = new int[available.size()];
    for (int bus = 0; bus < node.length; bus++) {
      node[bus] = loops.find(bus) == bus ? buses.size() : node[loops.find(bus)];
      if (node[bus] == buses.size()) {
        buses.add(new ArrayList<>(1));
      }
      buses.get(node[bus]).add(available.get(bus));
      nodeOfBus.put(available.get(bus), node[bus]);
    }
    for (int index = 0; index < bridge.length; index++) {
      Route link = busLinks.get(index);
      if (bridge[index] || !fixed.test(index)) {
        links.add(new Route(node[link.from()], node[link.to()], link.kind(), link.branches()));
      }
    }
  }

  private List<Network.Node> busNodes() {
    DisjointSets joined = new DisjointSets(buses.size());
    links.stream()
        .filter(link -> link.kind() == Network.Kind.FIXED)
        .forEach(link -> joined.join(link.from(), link.to()));
    for (int node = 0; node < buses.size(); node++) {
      Block block = joined.find(node) == node ? new Block() : blocks.get(joined.find(node));
      blocks.add(block);
      buses.get(node).forEach(bus -> block.add(bus, outage));
      block.feedsBack |=
          !transmission.isEmpty() && buses.get(node).stream().anyMatch(transmission::contains);
    }
    Network.Role[] roles =
        Collections.nCopies(buses.size(), Network.Role.FOLLOWER).toArray(Network.Role[]::new);
    for (int node = 0; node < roles.length; node++) {
      Block block = blocks.get(node);
      if (joined.find(node) == node && block.isAnchor()) {
        roles[node(Grids.busOf(Block.leader(block.formingSources)))] = block.role();
      }
    }
    List<Network.Node> nodes = new ArrayList<>();
    for (int node = 0; node < roles.length; node++) {
      Block block = blocks.get(node);
      leading.set(node, block.isAnchor() || block.hasMainGrid());
      nodes.add(busNode(node, block.feedsBack && !block.inUse ? Network.Role.BARRED : roles[node]));
    }
    return nodes;
  }

  private Network.Node busNode(int node, Network.Role role) {
    long demand = 0;
    long value = 0;
    for (Bus bus : buses.get(node)) {
      for (Source source : bus.getSources()) {
        demand -= outage.isAvailable(source) ? outage.usableWatts(source) : 0;
      }
      for (Load load : bus.getLoads()) {
        if (outage.isAvailable(load) && !outage.canShed(load)) {
          demand += book(node, load) - outage.usableWatts(load);
          value = Worth.saturatedSum(value, worth.of(load));
        }
      }
    }
    return new Network.Node(demand, value, role);
  }

  private long book(int node, Load load) {
    long watts = Math.max(0, Watts.of(load.getKw()));
    loadWatts[node] += watts;
    criticalWatts[node] += load.isCritical() ? watts : 0;
    return watts;
  }

  public Grid grid() {
    return grid;
  }

  /** The buses that an island leaves dead, unless a load or a source is in their block. */
  public Set<Bus> transmission() {
    return transmission;
  }

  /** The most operations that are left for the search, once the pins have had theirs. */
  public long mostOperations() {
    Scenario scenario = outage.scenario();
    return scenario.isSetMaxOperations()
        ? scenario.getMaxOperations()
            - outage.pinnedMoves().stream().filter(each -> !outage.isolates(each)).count()
        : Long.MAX_VALUE;
  }

  public boolean isByPhase() {
    return byPhase;
  }

  /**
   * Whether a loop of buses may be no loop of conductors. The solver is then allowed loops, and a
   * check keeps islands radial.
   */
  public boolean hasLoopsOfBusesOnly() {
    return loopsOfBusesOnly;
  }

  /** The sources that could hold the island's voltage, the likeliest first. */
  public List<Source> anchors(Subgraph island) {
    List<Source> anchors = new ArrayList<>();
    Arrays.stream(island.blocks())
        .filter(block -> block < buses.size() && leading.get(block))
        .sorted()
        .forEach(block -> anchors.addAll(blockOf(block).formingSources));
    anchors.sort(Block.PRECEDENCE.reversed());
    return anchors;
  }

  public Outage outage() {
    return outage;
  }

  public Network network() {
    return network;
  }

  public Worth worth() {
    return worth;
  }

  public List<Block> blocks() {
    return IntStream.range(0, blocks.size())
        .filter(node -> network.block(node) == node)
        .mapToObj(blocks::get)
        .toList();
  }

  public Block blockOf(int node) {
    return blocks.get(node);
  }

  /** Route i is edge i. */
  public List<Route> links() {
    return links;
  }

  /** Whether the edge conducts only once a tie is closed, by the plan's choice or by a pin. */
  public boolean isTie(int edge) {
    return edge < links.size() && links.get(edge).isTie();
  }

  /** What is operated to change the edge's state. */
  public List<? extends Asset> switchesOf(int edge) {
    return edge < links.size() ? links.get(edge).branches() : List.of(loadBehind(edge));
  }

  /** The sheddable load behind an edge that is no link. */
  public Load loadBehind(int edge) {
    return leaves.get(edge - links.size());
  }

  /** Empty for a leaf. */
  public List<Bus> buses(int node) {
    return node < buses.size() ? buses.get(node) : List.of();
  }

  /** The loads and sources that are on whenever the node is live. */
  public List<Equipment> equipment(int node) {
    if (node >= buses.size()) {
      return List.of(leaves.get(node - buses.size()));
    }
    return buses.get(node).stream()
        .flatMap(bus -> Grids.equipment(bus).stream())
        .filter(
            each ->
                outage.isAvailable(each)
                    && (each instanceof Source
                        || each instanceof Load load && !outage.canShed(load)))
        .toList();
  }

  public int node(Bus bus) {
    return Objects.requireNonNull(nodeOfBus.get(bus));
  }

  public int node(Load load) {
    return nodeOfLeaf.getOrDefault(load, node(Grids.busOf(load)));
  }

  /** The load that serving the node keeps alive, whatever its priority. */
  public long loadWatts(int node) {
    return loadWatts[node];
  }

  public long criticalWatts(int node) {
    return criticalWatts[node];
  }

  public long servedWatts(Switching switching) {
    return IntStream.range(0, loadWatts.length)
        .filter(node -> switching.live()[node])
        .mapToLong(this::loadWatts)
        .sum();
  }
}
