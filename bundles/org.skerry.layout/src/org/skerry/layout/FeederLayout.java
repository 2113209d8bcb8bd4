package org.skerry.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.skerry.model.Branch;

/**
 * Draws trees as engineers draw feeders: the longest run goes straight from left to right, and each
 * lateral drops to the first free row and does the same. Laterals far from the root are placed
 * first, so no branch of a tree crosses another. Ties run in the gaps between rows.
 */
final class FeederLayout {
  private static final int LANE_GAP = 5;
  private static final int LANES = 3;

  private final Forest forest;
  private final Drawing drawing = new Drawing(false);
  private final int[] firstFreeRow;
  private final int[] columnX;

  private FeederLayout(Forest forest) {
    this.forest = forest;
    int columns = forest.roots().stream().mapToInt(root -> root.height).max().orElse(0);
    firstFreeRow = new int[columns];
    columnX = new int[columns];
  }

  static Drawing draw(Forest forest) {
    FeederLayout layout = new FeederLayout(forest);
    forest.roots().forEach(layout::placeTree);
    layout.spaceColumns();
    for (Forest.Node node : forest.order()) {
      layout.drawing.buses().put(node.bus, new Spot(layout.columnX[node.column], rowY(node.row)));
    }
    layout.routeChords();
    return layout.drawing;
  }

  private void placeTree(Forest.Node root) {
    Deque<Forest.Node> laterals = new ArrayDeque<>(List.of(root));
    while (!laterals.isEmpty()) {
      Forest.Node first = laterals.pop();
      int end = first.column + first.height;
      Forest.Node parent = first.parent;
      int row =
          Math.max(
              parent == null ? 0 : parent.row + 1,
              Arrays.stream(firstFreeRow, first.column, end).max().orElse(0));
      Arrays.fill(firstFreeRow, first.column, end, row + 1);
      for (Forest.Node node = first;
          node != null;
          node = node.children.isEmpty() ? null : node.children.get(0)) {
        node.row = row;
        for (int i = node.children.size() - 1; i >= 0; i--) {
          node.children.get(i).column = node.column + 1;
          if (i > 0) {
            laterals.push(node.children.get(i));
          }
        }
      }
    }
  }

  /** Branches turn halfway between columns, so each gap is as wide as its wider side needs. */
  private void spaceColumns() {
    int[] widths = new int[columnX.length];
    forest
        .order()
        .forEach(
            node -> widths[node.column] = Math.max(widths[node.column], Spacing.width(node.bus)));
    for (int column = 0; column < columnX.length; column++) {
      columnX[column] =
          column == 0
              ? widths[0] / 2 + Spacing.COLUMN / 2
              : columnX[column - 1] + Math.max(widths[column - 1], widths[column]);
    }
  }

  private static int rowY(int row) {
    return Spacing.ROW * 2 / 3 + row * Spacing.ROW;
  }

  private void routeChords() {
    Map<Integer, Integer> lanesUsed = new HashMap<>();
    for (Branch chord : forest.chords()) {
      Forest.Node from = forest.node(chord.getFrom());
      Forest.Node to = forest.node(chord.getTo());
      int below = Math.max(from.row, to.row);
      int lane = (lanesUsed.merge(below, 1, Integer::sum) - 1) % LANES;
      int gutter = rowY(below) - Spacing.ABOVE - LANE_GAP + lane * LANE_GAP;
      drawing
          .bends()
          .put(
              chord,
              List.of(
                  new Spot(beside(from, to, lane), gutter),
                  new Spot(beside(to, from, lane), gutter)));
    }
  }

  /** On the side that faces the other end, and short of where the tree's branches turn. */
  private int beside(Forest.Node node, Forest.Node other, int lane) {
    int reach = Spacing.width(node.bus) / 2 - LANE_GAP * (1 + lane);
    return columnX[node.column] + (other.column < node.column ? -reach : reach);
  }
}
