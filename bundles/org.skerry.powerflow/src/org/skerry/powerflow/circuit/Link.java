package org.skerry.powerflow.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.model.Branch;
import org.skerry.model.circuit.ComplexMatrix;

/**
 * A branch as an admittance matrix. Each row is the end of a conductor, or a lead of a winding, on
 * one node; what is on the ground has none.
 */
public abstract class Link {
  public final int index;
  public final Branch branch;
  public final Busbar from;
  public final Busbar to;

  /** For each row: twice its node, and 1 more if that is at the to end. */
  private int[] rows = {};

  /** For each row: its rated amps for each kVA of the branch's rating; 0 where none is checked. */
  private double[] ampsPerKva = {};

  /** Each path is a list of sides, and each side some rows. When one side is live, all are. */
  private final List<int[][]> paths = new ArrayList<>(0);

  /** The paths with one row on each of two sides, which most are: both rows of each in turn. */
  private int[] pairs = {};

  Link(int index, Branch branch, Busbar from, Busbar to) {
    this.index = index;
    this.branch = branch;
    this.from = from;
    this.to = to;
  }

  /** Symmetric. Only a branch with a regulator heeds the tap. */
  public abstract ComplexMatrix admittance(double tap);

  /** Returns the new row, or -1 for the ground. */
  final int addRow(boolean atTo, int node, double amps) {
    if (node == Busbar.GROUND) {
      return -1;
    }
    rows = Arrays.copyOf(rows, rows.length + 1);
    ampsPerKva = Arrays.copyOf(ampsPerKva, rows.length);
    rows[rows.length - 1] = 2 * node + (atTo ? 1 : 0);
    ampsPerKva[rows.length - 1] = amps;
    return rows.length - 1;
  }

  final void addPath(int[]... sides) {
    if (sides.length == 2 && sides[0].length == 1 && sides[1].length == 1) {
      pairs = Arrays.copyOf(pairs, pairs.length + 2);
      pairs[pairs.length - 2] = sides[0][0];
      pairs[pairs.length - 1] = sides[1][0];
    } else {
      paths.add(sides);
    }
  }

  public final int rows() {
    return rows.length;
  }

  public final boolean isAtTo(int row) {
    return (rows[row] & 1) == 1;
  }

  /** Within its bus. */
  public final int node(int row) {
    return rows[row] >> 1;
  }

  /** In a live part, where the nodes of its two buses start at these places. */
  public final int node(int row, int firstOfFrom, int firstOfTo) {
    return node(row) + (isAtTo(row) ? firstOfTo : firstOfFrom);
  }

  public final double ampsPerKva(int row) {
    return ampsPerKva[row];
  }

  public final Busbar other(Busbar end) {
    return end == from ? to : from;
  }

  /** Makes live what its live nodes feed, and returns whether there was any such. */
  final boolean conduct(boolean[] live, int firstOfFrom, int firstOfTo) {
    boolean changed = false;
    for (int at = 0; at < pairs.length; at += 2) {
      int one = node(pairs[at], firstOfFrom, firstOfTo);
      int other = node(pairs[at + 1], firstOfFrom, firstOfTo);
      if (live[one] != live[other]) {
        live[one] = true;
        live[other] = true;
        changed = true;
      }
    }
    for (int[][] path : paths) {
      boolean fed = false;
      for (int[] side : path) {
        boolean whole = side.length > 0;
        for (int row : side) {
          whole &= live[node(row, firstOfFrom, firstOfTo)];
        }
        fed |= whole;
      }
      for (int side = 0; fed && side < path.length; side++) {
        for (int row : path[side]) {
          changed |= !live[node(row, firstOfFrom, firstOfTo)];
          live[node(row, firstOfFrom, firstOfTo)] = true;
        }
      }
    }
    return changed;
  }

  /** With one end open: no current flows there, and its rows and columns are 0. */
  public final ComplexMatrix hangingFrom(boolean toEnd, double tap) {
    int[] order =
        IntStream.range(0, rows.length)
            .boxed()
            .sorted(Comparator.comparing(row -> isAtTo(row) != toEnd))
            .mapToInt(row -> row)
            .toArray();
    int kept = (int) Arrays.stream(order).filter(row -> isAtTo(row) == toEnd).count();
    ComplexMatrix reduced = admittance(tap).of(order).reduced(kept);
    ComplexMatrix hanging = new ComplexMatrix(order.length);
    for (int row = 0; row < kept && reduced.isFinite(); row++) {
      for (int column = 0; column < kept; column++) {
        hanging.set(order[row], order[column], reduced.re(row, column), reduced.im(row, column));
      }
    }
    return hanging;
  }
}
