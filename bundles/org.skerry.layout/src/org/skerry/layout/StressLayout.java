package org.skerry.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.skerry.model.Bus;
import org.skerry.model.query.Grids;

/**
 * Lays out a large mesh so that distance on the diagram follows distance in branches. This is
 * Zheng, Pawar and Goodman's stochastic descent on sparse stress: each bus keeps its distance to
 * its neighbours and to a few pivots, so the cost is linear. ELK's stress layout is quadratic.
 */
final class StressLayout {
  private static final int PIVOTS = 80;
  private static final int ROUNDS = 30;
  private static final double BRANCH_LENGTH = 500;

  private final int[][] neighbours;
  private final double[] x;
  private final double[] y;
  private final int[] pivots;
  private final int[][] hops;

  /** How many buses each pivot stands for. */
  private final int[] followers;

  private final Random random = new Random(1);

  private StressLayout(int[][] neighbours) {
    this.neighbours = neighbours;
    x = random.doubles(neighbours.length).toArray();
    y = random.doubles(neighbours.length).toArray();
    pivots = new int[Math.min(PIVOTS, neighbours.length)];
    hops = new int[pivots.length][];
    followers = new int[pivots.length];
  }

  static Drawing draw(Forest forest) {
    List<Bus> buses = forest.order().stream().map(node -> node.bus).toList();
    StressLayout layout = new StressLayout(neighbours(buses));
    layout.choosePivots();
    layout.descend();
    Lattice lattice = new Lattice(true);
    double turn = layout.longAxis();
    for (int i = 0; i < buses.size(); i++) {
      double along = layout.x[i] * Math.cos(turn) + layout.y[i] * Math.sin(turn);
      double across = layout.y[i] * Math.cos(turn) - layout.x[i] * Math.sin(turn);
      lattice.add(buses.get(i), along * BRANCH_LENGTH, across * BRANCH_LENGTH);
    }
    return lattice.drawing();
  }

  private static int[][] neighbours(List<Bus> buses) {
    Map<Bus, Integer> index = new HashMap<>();
    buses.forEach(bus -> index.put(bus, index.size()));
    int[][] all = new int[buses.size()][];
    for (int i = 0; i < all.length; i++) {
      Bus bus = buses.get(i);
      all[i] =
          Grids.branches(bus).stream()
              .mapToInt(branch -> index.getOrDefault(Grids.otherEnd(branch, bus), -1))
              .filter(other -> other >= 0)
              .distinct()
              .toArray();
    }
    return all;
  }

  /** Each pivot is the bus furthest from those before it. */
  private void choosePivots() {
    int[] nearest = new int[x.length];
    for (int pivot = 0; pivot < pivots.length; pivot++) {
      hops[pivot] = hopsFrom(pivots[pivot]);
      int furthest = 0;
      for (int bus = 0; bus < x.length; bus++) {
        nearest[bus] = hops[pivot][bus] < hops[nearest[bus]][bus] ? pivot : nearest[bus];
        furthest = hops[nearest[bus]][bus] > hops[nearest[furthest]][furthest] ? bus : furthest;
      }
      if (pivot + 1 < pivots.length) {
        pivots[pivot + 1] = furthest;
      }
    }
    Arrays.stream(nearest).forEach(pivot -> followers[pivot]++);
  }

  /** What cannot be reached counts as a little further than all that can. */
  private int[] hopsFrom(int start) {
    int[] distance = new int[x.length];
    Arrays.fill(distance, -1);
    distance[start] = 0;
    int[] queue = new int[x.length];
    queue[0] = start;
    int size = 1;
    for (int head = 0; head < size; head++) {
      for (int next : neighbours[queue[head]]) {
        if (distance[next] < 0) {
          distance[next] = distance[queue[head]] + 1;
          queue[size++] = next;
        }
      }
    }
    int beyond = Math.max(distance[queue[size - 1]] + 2, (int) Math.sqrt(x.length) / 2);
    return Arrays.stream(distance).map(each -> each < 0 ? beyond : each).toArray();
  }

  private void descend() {
    double widest = Arrays.stream(hops[0]).max().orElse(1) + 1.0;
    List<Integer> order = new ArrayList<>(IntStream.range(0, x.length).boxed().toList());
    for (int round = 0; round < ROUNDS; round++) {
      double step = widest * widest * Math.pow(0.02 / (widest * widest), round / (ROUNDS - 1.0));
      Collections.shuffle(order, random);
      for (int bus : order) {
        int first = random.nextInt(pivots.length);
        for (int i = 0; i < pivots.length; i++) {
          int pivot = (first + i) % pivots.length;
          double far = hops[pivot][bus];
          pull(bus, pivots[pivot], far, step * Math.sqrt(followers[pivot]) / (far * far));
        }
        for (int next : neighbours[bus]) {
          pull(bus, next, 1, 2 * step);
          pull(bus, neighbours[next][random.nextInt(neighbours[next].length)], 1.6, step / 2);
        }
      }
    }
  }

  private void pull(int bus, int other, double wanted, double strength) {
    double right = x[bus] - x[other];
    double down = y[bus] - y[other];
    double apart = Math.sqrt(right * right + down * down);
    if (bus != other && apart > 0) {
      double share = Math.min(1, strength) * (apart - wanted) / (2 * apart);
      x[bus] -= share * right;
      y[bus] -= share * down;
    }
  }

  /** Screens are wide, so the network is turned to lie along them. */
  private double longAxis() {
    double middleX = Arrays.stream(x).average().orElse(0);
    double middleY = Arrays.stream(y).average().orElse(0);
    double both = 0;
    double difference = 0;
    for (int i = 0; i < x.length; i++) {
      x[i] -= middleX;
      y[i] -= middleY;
      both += x[i] * y[i];
      difference += x[i] * x[i] - y[i] * y[i];
    }
    return Math.atan2(2 * both, difference) / 2;
  }
}
