package org.skerry.solver.network.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/** What an island has to spare of each resource, as far as sums can tell. Below 0 it lacks some. */
final class Room {
  private static final int CUTS_COMPARED = 12;

  private final long[][] demands;
  private final Island island;
  private final long[] spare;

  /**
   * The overhead is charged whole to the watts, and in about even shares to the checks' resources.
   */
  Room(Judge judge, Island island, long overhead, SplittableRandom random) {
    this.island = island;
    demands = judge.resources;
    spare = new long[demands.length];
    double share = random.nextDouble(0.5, 2) / Math.max(1, spare.length - judge.demands.length);
    for (int resource = 0; resource < spare.length; resource++) {
      spare[resource] = resource < judge.demands.length ? -overhead : (long) (-share * overhead);
      for (int block : island.blocks) {
        spare[resource] -= demands[resource][block];
      }
    }
  }

  /** Keeps only a share of what is spare, since some limit that no sum shows may come first. */
  void narrow(double share) {
    spare[0] = Math.min(spare[0], (long) (share * spare[0]));
  }

  /**
   * Takes it that the scarcest resource lacks so much, since the island fails though its sums fit.
   */
  void lack(long watts) {
    spare[scarcest()] = Math.min(spare[scarcest()], -watts);
  }

  boolean fits(int block) {
    for (int resource = 0; resource < spare.length; resource++) {
      if (demands[resource][block] > Math.max(0, spare[resource])) {
        return false;
      }
    }
    return true;
  }

  void take(int block) {
    for (int resource = 0; resource < spare.length; resource++) {
      spare[resource] -= demands[resource][block];
    }
  }

  /** Gives subtrees up until nothing is lacking, and returns all their places. */
  BitSet trim(SplittableRandom random) {
    BitSet gone = new BitSet();
    for (int resource = scarcest(), tries = 0;
        spare[resource] < 0 && tries < spare.length;
        resource = scarcest(), tries++) {
      relieve(resource, gone, random);
    }
    return gone;
  }

  private int scarcest() {
    int scarcest = 0;
    for (int resource = 1; resource < spare.length; resource++) {
      scarcest = spare[resource] < spare[scarcest] ? resource : scarcest;
    }
    return scarcest;
  }

  private void relieve(int resource, BitSet gone, SplittableRandom random) {
    int size = island.blocks.length;
    long[] sums = new long[size];
    long[] values = new long[size];
    for (int place = size - 1; place > 0; place--) {
      if (!gone.get(place)) {
        sums[place] += demands[resource][island.blocks[place]];
        sums[island.up[place]] += sums[place];
      }
      values[place] += gone.get(place) ? island.values[place] : 0;
      values[island.up[place]] += gone.get(place) ? island.values[place] : values[place];
    }
    Arrays.setAll(values, place -> island.values[place] - values[place]);
    while (spare[resource] < 0 && sums[0] > 0) {
      int top = cheapCut(sums, values, -spare[resource], random);
      long shed = sums[top];
      long lost = values[top];
      for (int above = island.up[top]; above >= 0; above = island.up[above]) {
        sums[above] -= shed;
        values[above] -= lost;
      }
      for (int place = top; place < top + island.sizes[top]; place++) {
        for (int each = 0; each < spare.length && !gone.get(place); each++) {
          spare[each] += demands[each][island.blocks[place]];
        }
        gone.set(place);
        sums[place] = 0;
      }
    }
  }

  /** Of a few subtrees drawn, the one that sheds what is wanted at the least loss of value. */
  private int cheapCut(long[] sums, long[] values, long wanted, SplittableRandom random) {
    int best = -1;
    double leastLoss = Double.POSITIVE_INFINITY;
    for (int tries = 0; tries < CUTS_COMPARED; tries++) {
      int top = 1 + random.nextInt(sums.length - 1);
      while (sums[top] <= 0) {
        top = 1 + top % (sums.length - 1);
      }
      while (island.up[top] > 0
          && sums[island.up[top]] >= sums[top]
          && (values[island.up[top]] == values[top]
              || sums[top] < wanted && random.nextInt(4) > 0)) {
        top = island.up[top];
      }
      // Each cut is an operation, so one that is enough counts a little more.
      double shed = Math.min(sums[top], wanted);
      double loss = (1.0 + values[top]) / (shed * (1 + 0.3 * shed / wanted));
      if (loss < leastLoss) {
        leastLoss = loss;
        best = top;
      }
    }
    return best;
  }
}
