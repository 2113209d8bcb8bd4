package org.skerry.editor.parts;

import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.ConnectionAnchorBase;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.Bus;

/** The middle of a bar. It watches nothing: parts are refreshed when their bus moves. */
final class BusAnchor extends ConnectionAnchorBase {
  private final Bus bus;
  private final IFigure owner;

  BusAnchor(Bus bus, IFigure owner) {
    this.bus = bus;
    this.owner = owner;
  }

  static boolean isAt(@Nullable ConnectionAnchor anchor, @Nullable Bus bus) {
    return anchor instanceof BusAnchor at && at.bus == bus;
  }

  @Override
  public Point getLocation(Point reference) {
    return getReferencePoint();
  }

  @Override
  public IFigure getOwner() {
    return owner;
  }

  @Override
  public Point getReferencePoint() {
    Point point = new Point(bus.getX(), bus.getY());
    owner.translateToAbsolute(point);
    return point;
  }
}
