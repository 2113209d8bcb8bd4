package org.skerry.solver.network.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.solver.network.Network;
import org.skerry.solver.network.Switching;

/**
 * The islands of the block graph, and a change to their switches that is being tried. Its cost is
 * that of the islands that the change touches.
 */
final class Configuration {
  /**
   * What the change would put in place of the islands that it touches, and what that would gain.
   */
  record Proposal(List<Island> gone, List<Island> made, Score change) {}

  final Judge judge;
  final Network graph;
  final boolean[] on;

  private final @Nullable Island[] owner;
  private final BitSet leads = new BitSet();
  private final int[] place;

  private final Set<Integer> thrown = new LinkedHashSet<>();
  private final List<Island> touched = new ArrayList<>();
  private final List<Integer> started = new ArrayList<>();
  private final List<Island> stopped = new ArrayList<>();

  // Marks are the number of the proposal that set them.
  private final int[] reached;
  private final int[] left;
  private final int[] seen;
  private int turn;

  private final int[] stack;
  private final int[] order;
  private final int[] viaOf;
  private final int[] upOf;

  Configuration(Judge judge) {
    this.judge = judge;
    graph = judge.graph;
    int size = graph.nodeCount();
    on = new boolean[graph.edgeCount()];
    owner = new @Nullable Island[size];
    Arrays.stream(judge.blocks.anchors).forEach(leads::set);
    place = new int[size];
    reached = new int[size];
    left = new int[size];
    seen = new int[graph.edgeCount()];
    stack = new int[size];
    order = new int[size];
    viaOf = new int[size];
    upOf = new int[size];
  }

  void reset(Collection<Island> islands) {
    Arrays.fill(on, false);
    Arrays.fill(owner, null);
    islands.forEach(this::add);
  }

  /** The islands of a switching of the whole network, which need not keep the rules. */
  List<Island> islandsOf(Switching whole) {
    reset(List.of());
    for (int edge = 0; edge < on.length; edge++) {
      on[edge] = judge.blocks.conducts(whole, edge);
    }
    return flooded(
        Arrays.stream(judge.blocks.anchors).filter(anchor -> judge.blocks.isLive(whole, anchor)));
  }

  /** The islands of the anchors that were cut off, when those were shrunk to these. */
  List<Island> leftOver(List<Island> before, List<Island> shrunk) {
    reset(before);
    IntStream gone =
        IntStream.concat(
            before.stream().mapToInt(island -> island.blocks[0]),
            shrunk.stream().flatMapToInt(island -> Arrays.stream(island.blocks)));
    gone.forEach(
        block -> {
          owner[block] = null;
          for (int arc = graph.firstArc(block); arc < graph.firstArc(block + 1); arc++) {
            on[graph.edgeOf(arc)] = false;
          }
        });
    return flooded(Arrays.stream(judge.blocks.anchors).filter(anchor -> owner[anchor] != null));
  }

  /** Each is hung from its largest anchor, which is the one that a cut leaves it. */
  private List<Island> flooded(IntStream anchors) {
    turn++;
    List<Island> islands = new ArrayList<>();
    anchors
        .boxed()
        .sorted(
            Comparator.comparing((Integer anchor) -> graph.node(anchor).role() != Network.Role.GRID)
                .thenComparingLong(anchor -> graph.node(anchor).demand()))
        .forEach(anchor -> flood(anchor, islands));
    return islands;
  }

  @Nullable
  Island owner(int block) {
    return owner[block];
  }

  /** Of a live block, in its island. */
  int place(int block) {
    return place[block];
  }

  boolean touchesLive(int edge) {
    return owner[graph.edge(edge).from()] != null || owner[graph.edge(edge).to()] != null;
  }

  /** With no change being tried. */
  int operationsAt(int edge) {
    return graph.edge(edge).operationsIf(on[edge], touchesLive(edge));
  }

  void set(int edge, boolean conducting) {
    if (on[edge] != conducting) {
      on[edge] = conducting;
      if (!thrown.remove(edge)) {
        thrown.add(edge);
      }
      touch(graph.edge(edge).from());
      touch(graph.edge(edge).to());
    }
  }

  /** Its island, if it has one, is part of the proposal. */
  void touch(int block) {
    Island island = owner[block];
    if (island != null && !touched.contains(island)) {
      touched.add(island);
    }
  }

  void start(int anchor) {
    started.add(anchor);
  }

  void stop(Island island) {
    touch(island.blocks[0]);
    stopped.add(island);
  }

  /** The islands that would take the place of those touched. They need not keep the rules. */
  List<Island> made() {
    turn++;
    List<Island> made = new ArrayList<>(2);
    for (Island island : touched) {
      for (int block : island.blocks) {
        left[block] = turn;
        if (leads.get(block) && !stopped.contains(island)) {
          flood(block, made);
        }
      }
    }
    started.forEach(anchor -> flood(anchor, made));
    return made;
  }

  /** Empty when an island would break the rules, or nothing is changed. */
  Optional<Proposal> propose() {
    List<Island> made = made();
    long value = 0;
    int gridsOff = 0;
    for (Island island : touched) {
      value -= island.value();
      gridsOff += island.grids;
    }
    for (Island island : made) {
      value += island.value();
      gridsOff -= island.grids;
      if (!island.keepsRules) {
        return Optional.empty();
      }
    }
    return touched.isEmpty() && made.isEmpty()
        ? Optional.empty()
        : Optional.of(new Proposal(touched, made, new Score(value, operations(made), gridsOff)));
  }

  private void flood(int root, List<Island> made) {
    if (reached[root] == turn) {
      return;
    }
    List<Integer> chords = new ArrayList<>(0);
    int count = 0;
    int depth = 0;
    reached[root] = turn;
    viaOf[root] = -1;
    upOf[root] = -1;
    stack[depth++] = root;
    while (depth > 0) {
      int block = stack[--depth];
      order[count++] = block;
      for (int arc = graph.firstArc(block); arc < graph.firstArc(block + 1); arc++) {
        int edge = graph.edgeOf(arc);
        if (on[edge] && seen[edge] != turn) {
          seen[edge] = turn;
          int next = graph.target(arc);
          if (reached[next] == turn) {
            chords.add(edge);
          } else {
            reached[next] = turn;
            viaOf[next] = edge;
            upOf[next] = count - 1;
            stack[depth++] = next;
          }
        }
      }
    }
    int[] via = new int[count];
    int[] up = new int[count];
    for (int at = 0; at < count; at++) {
      via[at] = viaOf[order[at]];
      up[at] = upOf[order[at]];
    }
    int[] loops = new int[chords.size()];
    Arrays.setAll(loops, chords::get);
    made.add(new Island(judge, Arrays.copyOf(order, count), via, up, loops));
  }

  /** Only a switch that is thrown, or is at a block that comes or goes, can change its count. */
  private long operations(List<Island> made) {
    long change = 0;
    for (int edge : thrown) {
      change += changeAt(edge);
    }
    for (Island island : touched) {
      change += (long) island.grids * Network.GRID_OFF_OPERATIONS + changeAround(island);
    }
    for (Island island : made) {
      change += changeAround(island) - (long) island.grids * Network.GRID_OFF_OPERATIONS;
    }
    return change;
  }

  private long changeAround(Island island) {
    long change = 0;
    for (int block : island.blocks) {
      for (int arc = graph.firstArc(block);
          isLive(block) == (owner[block] == null) && arc < graph.firstArc(block + 1);
          arc++) {
        change += changeAt(graph.edgeOf(arc));
      }
    }
    return change;
  }

  /** Whether it is dark now, and an island may take it. */
  boolean isFree(int block) {
    Network.Role role = graph.node(block).role();
    return owner[block] == null
        && role != Network.Role.BARRED
        && !(judge.blocks.keepsAnchorsApart && role.leads());
  }

  /** Under the last proposal. */
  boolean isLive(int block) {
    return reached[block] == turn || owner[block] != null && left[block] != turn;
  }

  private long changeAt(int index) {
    if (seen[index] == -turn) {
      return 0;
    }
    seen[index] = -turn;
    Network.Edge edge = graph.edge(index);
    return edge.operationsIf(
            on[index] && isLive(edge.from()), isLive(edge.from()) || isLive(edge.to()))
        - edge.operationsIf(on[index] != thrown.contains(index), touchesLive(index));
  }

  void accept(Proposal proposal) {
    List<Island> gone = List.copyOf(proposal.gone());
    reject();
    gone.forEach(this::remove);
    proposal.made().forEach(this::add);
  }

  void reject() {
    thrown.forEach(edge -> on[edge] = !on[edge]);
    thrown.clear();
    touched.clear();
    started.clear();
    stopped.clear();
  }

  void add(Island island) {
    for (int at = 0; at < island.blocks.length; at++) {
      owner[island.blocks[at]] = island;
      place[island.blocks[at]] = at;
    }
    for (int edge : island.switches()) {
      on[edge] = true;
    }
  }

  void remove(Island island) {
    for (int block : island.blocks) {
      owner[block] = null;
    }
    for (int edge : island.switches()) {
      on[edge] = false;
    }
  }
}
