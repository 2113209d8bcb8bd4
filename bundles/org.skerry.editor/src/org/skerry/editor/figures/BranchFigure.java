package org.skerry.editor.figures;

import java.util.function.Supplier;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.skerry.editor.overlay.Overlay;
import org.skerry.layout.Routes;
import org.skerry.layout.Spot;
import org.skerry.model.Branch;
import org.skerry.model.BranchKind;
import org.skerry.model.Bus;
import org.skerry.model.query.Grids;

/** A branch along its route, with its symbol and what the plan does to it. Open ones are dashed. */
public final class BranchFigure extends PolylineConnection {
  /** Symbols and tags reach this far from the line. */
  private static final int REACH = 24;

  private final Branch branch;
  private final Supplier<Overlay> overlay;
  private Routes.Seat seat = new Routes.Seat(new Spot(0, 0), true);

  public BranchFigure(Branch branch, Supplier<Overlay> overlay) {
    this.branch = branch;
    this.overlay = overlay;
    setLineWidth(2);
  }

  static PointList route(Branch branch) {
    PointList points = new PointList();
    Routes.of(branch).forEach(spot -> points.addPoint(spot.x(), spot.y()));
    return points;
  }

  @Override
  public void layout() {
    // While an end is dragged, its anchor is not that of the branch's bus.
    if (isAt(getSourceAnchor(), branch.getFrom()) && isAt(getTargetAnchor(), branch.getTo())) {
      erase();
      seat = Routes.seat(branch);
      setPoints(route(branch));
      fireFigureMoved();
    } else {
      super.layout();
    }
  }

  private static boolean isAt(@Nullable ConnectionAnchor anchor, @Nullable Bus bus) {
    return anchor != null && anchor.getOwner() instanceof BusFigure figure && figure.bus() == bus;
  }

  @Override
  public Rectangle getBounds() {
    if (bounds == null) {
      bounds = getPoints().getBounds().getExpanded(REACH, REACH);
    }
    return bounds;
  }

  /** Leaves the ends to the bars, which lie underneath, and takes in the symbol. */
  @Override
  public boolean containsPoint(int x, int y) {
    if (!getBounds().contains(x, y) || getPoints().size() < 2) {
      return false;
    }
    Point point = new Point(x, y);
    if (point.getDistance(getPoints().getFirstPoint()) < 10
        || point.getDistance(getPoints().getLastPoint()) < 10) {
      return false;
    }
    return super.containsPoint(x, y) || Math.hypot(x - seat.spot().x(), y - seat.spot().y()) < 12;
  }

  @Override
  public IFigure getToolTip() {
    return Lettering.tooltip(branch);
  }

  @Override
  protected void outlineShape(Graphics graphics) {
    Overlay plan = overlay.get();
    boolean closed = Grids.isClosed(branch) != plan.isSwitched(branch);
    graphics.setForegroundColor(new Ink(getBackgroundColor()).of(branch, plan));
    graphics.setLineWidth(closed ? 2 : 1);
    if (!closed) {
      graphics.setLineDash(new int[] {5, 4});
    }
    graphics.drawPolyline(getPoints());
    graphics.setLineStyle(SWT.LINE_SOLID);
    graphics.setLineWidth(2);

    Point middle = new Point(seat.spot().x(), seat.spot().y());
    boolean level = seat.level();
    boolean transforms = branch.getKind() == BranchKind.TRANSFORMER;
    if (transforms) {
      Symbols.transformer(graphics, middle.x, middle.y, level);
    }
    if (plan.isSwitched(branch)) {
      Symbols.tag(
          graphics,
          closed ? "close" : "open",
          closed ? Ink.CLOSE : Ink.OPEN,
          middle.x,
          middle.y + (transforms ? 16 : 0));
    } else if (plan.isDark(branch) && plan.isLost(branch) && Grids.isWorking(branch)) {
      graphics.setForegroundColor(Ink.OPEN);
      Symbols.cross(graphics, middle.x, middle.y, 7);
    } else if (Grids.hasSwitch(branch)) {
      int aside = transforms ? -22 : 0;
      Symbols.breaker(
          graphics, middle.x + (level ? aside : 0), middle.y + (level ? 0 : aside), closed);
    }
  }
}
