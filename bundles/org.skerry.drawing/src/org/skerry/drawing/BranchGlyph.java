package org.skerry.drawing;

import java.util.List;
import org.skerry.drawing.Pen.Stroke;
import org.skerry.layout.Box;
import org.skerry.layout.Routes;
import org.skerry.layout.Spot;
import org.skerry.model.Branch;
import org.skerry.model.BranchKind;
import org.skerry.model.query.Grids;

/** A branch along its route, with its symbol and what the plan does to it. Open ones are dashed. */
final class BranchGlyph extends Glyph {
  /** Symbols and tags reach this far from the line. */
  private static final int REACH = 24;

  private final Branch branch;
  private final List<Spot> path;
  private final Routes.Seat seat;
  private final Box bounds;

  BranchGlyph(Branch branch) {
    this.branch = branch;
    path = Routes.of(branch);
    seat = Routes.seat(branch, path);
    bounds = Box.of(path).grown(REACH);
  }

  /** The width of an island's band. */
  static int band(Brush brush) {
    return brush.atLeast(26, Math.min(7, 110 * brush.zoom()));
  }

  @Override
  public Branch asset() {
    return branch;
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public Box symbol() {
    return Box.around(seat.spot(), 10, 10);
  }

  @Override
  public boolean isAt(Spot spot, int slack) {
    for (int i = 1; i < path.size(); i++) {
      if (spot.distanceTo(path.get(i - 1), path.get(i)) <= slack) {
        return true;
      }
    }
    return symbol().contains(spot);
  }

  List<Spot> path() {
    return path;
  }

  @Override
  List<Caption> captions() {
    return List.of();
  }

  @Override
  void paint(Brush brush) {
    boolean closed = Grids.isClosed(branch) != brush.scene().overlay().isSwitched(branch);
    int colour = brush.scene().colour(branch);
    double width = brush.stroke(colour, closed ? 2 : 1).width();
    brush.pen().line(path, new Stroke(colour, width, !closed));
    if (brush.showsSymbols()) {
      if (transforms()) {
        Symbols.transformer(brush, seat, colour);
      }
      if (Grids.hasSwitch(branch)) {
        Symbols.breaker(brush, seat.along(transforms() ? -22 : 0), closed, colour);
      }
    }
  }

  @Override
  void shade(Brush brush, int colour) {
    brush.pen().line(path, new Stroke(colour, band(brush)));
  }

  @Override
  void highlight(Brush brush) {
    Theme theme = brush.scene().theme();
    brush.pen().line(path, new Stroke(theme.tint(theme.selection(), 0.5), brush.atLeast(8, 5)));
  }

  @Override
  void mark(Brush brush) {
    Overlay plan = brush.scene().overlay();
    Spot at = seat.spot().plus(0, transforms() && brush.showsText() ? 18 : 0);
    String value =
        brush.showsText() ? brush.scene().gauge().map(gauge -> gauge.label(branch)).orElse("") : "";
    if (plan.isLost(branch)) {
      Symbols.loss(brush, seat.spot(), 7);
    } else if (!value.isEmpty()) {
      Symbols.pill(brush, value, at, brush.paper(), brush.scene().theme().ink());
    } else if (plan.isSwitched(branch)) {
      Symbols.order(brush, branch.isNormallyOpen() ? "close" : "open", branch.isNormallyOpen(), at);
    }
  }

  private boolean transforms() {
    return branch.getKind() == BranchKind.TRANSFORMER;
  }
}
