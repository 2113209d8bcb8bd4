package org.skerry.solver.network.bound;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.skerry.solver.network.BlockGraph;
import org.skerry.solver.network.Network;
import org.skerry.solver.network.Subgraph;
import org.skerry.solver.network.check.IslandCheck;
import org.skerry.solver.util.Budget;

/**
 * A bound that knows whatever the checks know. It packs the islands of an {@link IslandListing} by
 * branch and bound, checking one only when it looks like winning. It assumes nothing of the checks,
 * not even that less load is easier.
 */
public final class IslandEnumeration {
  /** What a check costs beside a step of the listing, for each node of the island's network. */
  private static final int CHECK_STEPS = 40;

  /** After many failures in a row, so many islands are checked side by side. */
  private static final int MOST_AT_ONCE = 16;

  private static final int REMEMBERED = 200_000;

  /** The anchors from this one on, and what is taken of the blocks that they could reach. */
  private record Rest(int anchor, BitSet taken) {}

  /** Judges islands, given by their blocks and switches in the block graph. */
  public interface Checks {
    List<IslandCheck.Verdict> of(List<int[]> blocks, List<int[]> switches);
  }

  private final IslandListing listing;
  private final BlockGraph blocks;
  private final Network graph;
  private final Checks checks;
  private final List<List<ListedIsland>> options;
  private final Deque<ListedIsland> chosen = new ArrayDeque<>();

  /** By switch: how many of the chosen islands need it operated. */
  private final int[] uses;

  /**
   * The most that each can add. So anchors that are far apart do not multiply each other's cases.
   */
  private final Map<Rest, Long> ceilings = new HashMap<>();

  /** By anchor: the blocks that it and those after it could reach. */
  private final List<BitSet> reach = new ArrayList<>();

  private long mostSeen;
  private long operations;
  private Budget budget = new Budget(0, () -> true);
  private long wanted;
  private boolean checking = true;
  private int failuresInARow;

  public IslandEnumeration(IslandListing listing, Checks checks) {
    this.listing = listing;
    this.checks = checks;
    blocks = listing.blocks;
    graph = blocks.graph;
    options = listing.lists;
    uses = new int[graph.edgeCount()];
  }

  /** Returns whether the list is whole. All other methods need that. */
  public boolean list(Budget steps) {
    if (listing.extend(steps) && reach.isEmpty()) {
      BitSet reached = new BitSet();
      for (int anchor = options.size() - 1; anchor >= 0; anchor--) {
        long[] own = new long[(blocks.size() + 63) / 64];
        for (ListedIsland island : options.get(anchor)) {
          Arrays.setAll(own, word -> own[word] | island.members[word]);
        }
        reached.or(BitSet.valueOf(own));
        reach.add(0, (BitSet) reached.clone());
      }
    }
    return isListed();
  }

  public boolean isListed() {
    return listing.isWhole();
  }

  /**
   * Offers each packing of at least this value. The taker answers with the least value that it
   * wants from then on.
   *
   * @return whether it saw them all
   */
  public boolean search(long least, ToLongFunction<List<Subgraph>> taker, Budget steps) {
    budget = steps;
    wanted = least;
    mostSeen = 0;
    pack(0, new long[(blocks.size() + 63) / 64], 0, new int[options.size()], taker);
    return budget.left() > 0;
  }

  /**
   * With no further check: the most of any packing whose islands are not known to fail, and at
   * least this.
   */
  public OptionalLong hopeful(long known, Budget steps) {
    checking = false;
    boolean whole = search(known + 1, islands -> 0, steps);
    checking = true;
    return whole ? OptionalLong.of(wanted - 1) : OptionalLong.empty();
  }

  /**
   * No packing has more than each anchor's best island that is not known to fail. It checks the
   * short lists first.
   */
  public long ceiling(Budget steps) {
    budget = steps;
    long[] none = new long[(blocks.size() + 63) / 64];
    long sum = 0;
    for (List<ListedIsland> own : options) {
      // The longest list is left to the packing, which checks only as far down as it must.
      checking = own != options.get(options.size() - 1);
      int at = 0;
      while (at < own.size()
          && !(fitsBeside(own.get(at), none) && holds(own, at, none))
          && own.get(at).checked) {
        at++;
      }
      sum += at < own.size() ? own.get(at).value : 0;
    }
    checking = true;
    return sum;
  }

  /**
   * {@code firsts}: by anchor, how many of its options are known not to fit beside what is taken.
   */
  private void pack(
      int anchor, long[] taken, long sum, int[] firsts, ToLongFunction<List<Subgraph>> taker) {
    if (anchor == options.size()) {
      mostSeen = Math.max(mostSeen, sum);
      if (!checking) {
        wanted = Math.max(wanted, sum + 1);
      } else if (sum >= wanted && budget.spend(100L * blocks.whole.nodeCount())) {
        wanted = taker.applyAsLong(chosenIslands());
      }
      return;
    }
    // A cap joins all anchors, however far apart.
    if (listing.isCapped()) {
      branch(anchor, taken, sum, firsts, taker);
      return;
    }
    Rest rest = new Rest(anchor, BitSet.valueOf(taken));
    rest.taken.and(reach.get(anchor));
    if (budget.spend(20) && ceilings.getOrDefault(rest, Long.MAX_VALUE) >= wanted - sum) {
      branch(anchor, taken, sum, firsts, taker);
      if (budget.left() > 0 && ceilings.size() < REMEMBERED) {
        ceilings.merge(rest, Math.max(wanted - 1, mostSeen) - sum, Math::min);
      }
    }
  }

  private void branch(
      int anchor, long[] taken, long sum, int[] firsts, ToLongFunction<List<Subgraph>> taker) {
    int[] next = firsts.clone();
    long others = hope(anchor, taken, sum, next) - sum - valueAt(anchor, next);
    List<ListedIsland> own = options.get(anchor);
    for (int at = next[anchor];
        at < own.size() && sum + own.get(at).value + others >= wanted && budget.spend(2);
        at++) {
      if (fitsBeside(own.get(at), taken) && holds(own, at, taken)) {
        pack(anchor + 1, choose(own.get(at), taken), sum + own.get(at).value, next, taker);
        giveBack();
      }
    }
    if (sum + others >= wanted && budget.left() > 0) {
      pack(anchor + 1, taken, sum, next, taker);
    }
  }

  private List<Subgraph> chosenIslands() {
    return chosen.stream().map(each -> blocks.subgraph(each.blocks(), each.switches())).toList();
  }

  /** The most that the anchors from this one on could add, each as if it were alone. */
  private long hope(int anchor, long[] taken, long sum, int[] firsts) {
    long hope = sum;
    for (int at = anchor; at < firsts.length; at++) {
      hope += valueAt(at, firsts);
    }
    for (int at = anchor; at < firsts.length; at++) {
      List<ListedIsland> own = options.get(at);
      long rest = hope - valueAt(at, firsts);
      // The longest list is checked only once the others have chosen.
      boolean trusted = at == firsts.length - 1 && at > anchor;
      firsts[at] =
          own.isEmpty() || ListedIsland.has(taken, own.get(0).anchor) ? own.size() : firsts[at];
      while (firsts[at] < own.size()
          && rest + valueAt(at, firsts) >= wanted
          && budget.spend(2)
          && !(fitsBeside(own.get(firsts[at]), taken)
              && (trusted || holds(own, firsts[at], taken)))) {
        firsts[at]++;
      }
      hope = rest + valueAt(at, firsts);
    }
    return hope;
  }

  private long valueAt(int anchor, int[] firsts) {
    return firsts[anchor] < options.get(anchor).size()
        ? options.get(anchor).get(firsts[anchor]).value
        : 0;
  }

  /** Returns the blocks that are taken with it. */
  private long[] choose(ListedIsland island, long[] taken) {
    chosen.push(island);
    if (listing.isCapped()) {
      operations += furtherOperations(island);
      Arrays.stream(operated(island)).forEach(edge -> uses[edge]++);
    }
    long[] more = taken.clone();
    Arrays.setAll(more, word -> more[word] | island.members[word]);
    return more;
  }

  private void giveBack() {
    ListedIsland island = chosen.pop();
    if (listing.isCapped()) {
      Arrays.stream(operated(island)).forEach(edge -> uses[edge]--);
      operations -= furtherOperations(island);
    }
  }

  /** The switches that must be operated for the island, whatever else is live. */
  private int[] operated(ListedIsland island) {
    int[] known = island.operated;
    if (known == null) {
      BitSet on = new BitSet();
      Arrays.stream(island.switches()).forEach(on::set);
      known =
          Arrays.stream(island.blocks())
              .flatMap(block -> IntStream.range(graph.firstArc(block), graph.firstArc(block + 1)))
              .map(graph::edgeOf)
              .filter(edge -> graph.edge(edge).operationsIf(on.get(edge), true) > 0)
              .distinct()
              .toArray();
      island.operated = known;
      budget.spend(20L * on.cardinality());
    }
    return known;
  }

  private long furtherOperations(ListedIsland island) {
    long sum = 0;
    for (int edge : operated(island)) {
      sum += uses[edge] == 0 ? graph.edge(edge).operations() : 0;
    }
    return sum;
  }

  private boolean fitsBeside(ListedIsland island, long[] taken) {
    for (int word = 0; word < taken.length; word++) {
      if ((island.members[word] & taken[word]) != 0) {
        return false;
      }
    }
    return (!island.checked || island.holds)
        && (operations == 0 || operations + furtherOperations(island) <= listing.mostOperations);
  }

  private boolean holds(List<ListedIsland> own, int at, long[] taken) {
    if (!checking) {
      return true;
    }
    if (!own.get(at).checked && budget.left() > 0) {
      List<ListedIsland> batch =
          own.subList(at, Math.min(own.size(), at + 10 * MOST_AT_ONCE)).stream()
              .filter(each -> !each.checked && fitsBeside(each, taken))
              .limit(Math.min(MOST_AT_ONCE, 1 + failuresInARow / 8))
              .toList();
      List<int[]> members = batch.stream().map(ListedIsland::blocks).toList();
      List<IslandCheck.Verdict> verdicts =
          checks.of(members, batch.stream().map(ListedIsland::switches).toList());
      for (int place = 0; place < batch.size(); place++) {
        budget.spend(
            CHECK_STEPS
                * (100
                    + 10L * members.get(place).length * blocks.whole.nodeCount() / blocks.size()));
        batch.get(place).checked = true;
        batch.get(place).holds = verdicts.get(place).holds();

        failuresInARow = batch.get(place).holds ? 0 : failuresInARow + 1;
      }
    }
    return own.get(at).holds;
  }
}
