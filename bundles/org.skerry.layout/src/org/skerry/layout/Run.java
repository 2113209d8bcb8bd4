package org.skerry.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The longest way down a tree from one bus, drawn level, with its laterals hung below it. Laterals
 * far from the start are hung first, so none crosses another. Where they would hang too deep, the
 * run is stretched to open a new bay for the rest.
 */
final class Run {
  /** A lateral, and where its first bus is from this run's first. */
  private static final class Hung {
    final Run run;
    final int parent;
    int bay;
    int row;
    int column;

    Hung(Run run, int parent) {
      this.run = run;
      this.parent = parent;
    }
  }

  private final List<Forest.Node> nodes = new ArrayList<>();
  private final List<Hung> laterals = new ArrayList<>();
  private final int[] columns;
  private int width;
  private int height = 1;

  /** It keeps to so many rows where it can. */
  Run(Forest.Node first, int rows) {
    for (Forest.Node node = first;
        node != null;
        node = node.children.isEmpty() ? null : node.children.get(0)) {
      for (int i = node.children.size() - 1; i > 0; i--) {
        laterals.add(new Hung(new Run(node.children.get(i), rows - 1), nodes.size()));
      }
      nodes.add(node);
    }
    columns = new int[nodes.size()];
    hang(rows);
    stretch();
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  private void hang(int rows) {
    int[] lowest =
        new int[laterals.stream().mapToInt(hung -> hung.parent + hung.run.width).max().orElse(0)];
    int bay = 0;
    for (Hung hung : reversed(laterals)) {
      int end = hung.parent + hung.run.width;
      int taken = Arrays.stream(lowest, hung.parent, end).max().orElse(0);
      if (taken > 0 && 1 + taken + hung.run.height > rows) {
        bay++;
        taken = 0;
        Arrays.fill(lowest, 0);
      }
      hung.bay = bay;
      hung.row = 1 + taken;
      Arrays.fill(lowest, hung.parent, end, taken + hung.run.height);
      height = Math.max(height, hung.row + hung.run.height);
    }
  }

  /** Each bay starts where all before it end. */
  private void stretch() {
    int shift = 0;
    int placed = 0;
    int bay = laterals.isEmpty() ? 0 : laterals.get(0).bay;
    for (Hung hung : laterals) {
      for (; placed < hung.parent; placed++) {
        columns[placed] = placed + shift;
      }
      if (hung.bay != bay) {
        bay = hung.bay;
        shift = Math.max(shift, width - hung.parent - 1);
      }
      if (placed == hung.parent) {
        columns[placed] = placed + shift;
        placed++;
      }
      hung.column = hung.parent + shift + 1;
      width = Math.max(width, hung.column + hung.run.width);
    }
    for (; placed < columns.length; placed++) {
      columns[placed] = placed + shift;
    }
    width = Math.max(width, columns[columns.length - 1] + 1);
  }

  /** Gives every bus of the tree its column and row. */
  void place(int column, int row) {
    for (int i = 0; i < columns.length; i++) {
      nodes.get(i).column = column + columns[i];
      nodes.get(i).row = row;
    }
    laterals.forEach(hung -> hung.run.place(column + hung.column, row + hung.row));
  }

  private static List<Hung> reversed(List<Hung> list) {
    List<Hung> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }
}
