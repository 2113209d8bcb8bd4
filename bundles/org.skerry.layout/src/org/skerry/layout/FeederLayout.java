package org.skerry.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.skerry.model.Branch;
import org.skerry.model.query.Grids;

/**
 * Draws trees as engineers draw feeders: in level runs from left to right, with no branch crossing
 * another, in the shape that fills a screen best. Ties run in the gaps between rows.
 */
final class FeederLayout {
  private static final int LANE_GAP = 5;
  private static final int LANES = 3;

  /** How much wider than high a screen or a page is. */
  private static final double ASPECT = 1.7;

  /** So many rows can be read at once, so fewer are never worth stretching a run for. */
  private static final int FEWEST_ROWS = 5;

  private final Forest forest;
  private final Drawing drawing = new Drawing(false);
  private final int[] columnX;

  private FeederLayout(Forest forest) {
    this.forest = forest;
    columnX = new int[forest.order().stream().mapToInt(node -> node.column + 1).max().orElse(0)];
  }

  static Drawing draw(Forest forest) {
    int best = FEWEST_ROWS;
    double smallest = Double.MAX_VALUE;
    for (int rows = FEWEST_ROWS;
        rows < FEWEST_ROWS + 4 * Math.sqrt(forest.order().size());
        rows += 1 + rows / 8) {
      double size = place(forest, rows);
      if (size <= smallest) {
        smallest = size;
        best = rows;
      }
    }
    place(forest, best);
    FeederLayout layout = new FeederLayout(forest);
    layout.spaceColumns();
    forest
        .order()
        .forEach(
            node ->
                layout
                    .drawing
                    .buses()
                    .put(node.bus, new Spot(layout.columnX[node.column], rowY(node.row))));
    forest.order().forEach(layout::routeFarLateral);
    layout.routeChords();
    return layout.drawing;
  }

  /** Stacks the trees in so many rows. Returns the width of the screen that would show them all. */
  private static double place(Forest forest, int rows) {
    int column = 0;
    int row = 0;
    int width = 0;
    int height = 0;
    for (Forest.Node root : forest.roots()) {
      Run tree = new Run(root, rows);
      if (row > 0 && row + tree.height() > rows) {
        column = width;
        row = 0;
      }
      tree.place(column, row);
      row += tree.height();
      width = Math.max(width, column + tree.width());
      height = Math.max(height, row);
    }
    return Math.max((double) width * Spacing.COLUMN, ASPECT * height * Spacing.ROW);
  }

  /** A lateral in a later bay runs beside its parent's line until it is above its own place. */
  private void routeFarLateral(Forest.Node node) {
    Forest.Node parent = node.parent;
    if (parent == null || parent.row == node.row || parent.column + 1 == node.column) {
      return;
    }
    int channel = (columnX[node.column - 1] + columnX[node.column]) / 2;
    int shift = 0;
    for (Branch branch : Grids.branches(node.bus)) {
      if (Grids.otherEnd(branch, node.bus) == parent.bus) {
        Spot top = new Spot(channel - shift, rowY(parent.row) + Routes.TURN_OFFSET);
        Spot foot = new Spot(channel - shift, rowY(node.row) + shift);
        drawing
            .bends()
            .put(branch, branch.getFrom() == node.bus ? List.of(foot, top) : List.of(top, foot));
        shift += LANE_GAP;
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
