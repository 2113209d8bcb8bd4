package org.skerry.editor.figures;

import java.util.function.Supplier;
import org.eclipse.draw2d.AbstractConnectionAnchor;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.editor.overlay.Overlay;
import org.skerry.layout.Spacing;
import org.skerry.model.Bus;
import org.skerry.model.query.Words;

/** An upright bar with its name. */
public final class BusFigure extends Figure {
  private static final int GRIP = 12;

  private final Bus bus;
  private final Supplier<Overlay> overlay;
  private String name = "";
  private Rectangle nameBox = new Rectangle();
  private @Nullable ConnectionAnchor anchor;

  public BusFigure(Bus bus, Supplier<Overlay> overlay) {
    this.bus = bus;
    this.overlay = overlay;
  }

  /** Measures the figure for the bus as it is now, and returns its bounds. */
  public Rectangle place() {
    name = Lettering.fit(Words.label(bus), Lettering.bold(), Spacing.COLUMN - 2);
    int width = Lettering.width(name, Lettering.bold()) + 4;
    int above = bus.getY() - Spacing.BAR - Lettering.LINE - 1;
    nameBox = new Rectangle(bus.getX() - width / 2, above, width, Lettering.LINE + 1);
    if (!bus.getSources().isEmpty()) {
      // Sources take the place above: a short name steps aside, any other goes underneath.
      int bottom = EquipmentFigure.bottomOf(bus);
      boolean aside = bottom > bus.getY() + Spacing.BAR && width < Spacing.COLUMN / 3;
      nameBox.setLocation(
          aside ? new Point(bus.getX() + 6, above + 4) : new Point(nameBox.x, bottom));
    }
    return bar().union(nameBox);
  }

  Bus bus() {
    return bus;
  }

  private Rectangle bar() {
    return new Rectangle(
        bus.getX() - GRIP, bus.getY() - Spacing.BAR - 1, 2 * GRIP, 2 * Spacing.BAR + 2);
  }

  /** The middle of the bar. */
  public ConnectionAnchor anchor() {
    ConnectionAnchor middle = anchor;
    if (middle == null) {
      middle =
          new AbstractConnectionAnchor(this) {
            @Override
            public Point getLocation(Point reference) {
              Point point = new Point(bus.getX(), bus.getY());
              translateToAbsolute(point);
              return point;
            }
          };
      anchor = middle;
    }
    return middle;
  }

  @Override
  public boolean containsPoint(int x, int y) {
    return bar().contains(x, y) || nameBox.contains(x, y);
  }

  @Override
  public IFigure getToolTip() {
    return Lettering.tooltip(bus);
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    Ink ink = new Ink(getBackgroundColor());
    graphics.setBackgroundColor(ink.of(bus, overlay.get()));
    graphics.fillRoundRectangle(
        new Rectangle(bus.getX() - 3, bus.getY() - Spacing.BAR, 6, 2 * Spacing.BAR), 3, 3);
    graphics.setForegroundColor(ink.text(bus, overlay.get()));
    Lettering.centre(graphics, name, Lettering.bold(), nameBox.getCenter().x, nameBox.y);
  }
}
