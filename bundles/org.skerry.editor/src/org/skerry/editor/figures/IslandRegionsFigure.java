package org.skerry.editor.figures;

import java.util.function.Supplier;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.skerry.editor.overlay.Overlay;
import org.skerry.layout.Spacing;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Island;

/** A soft band of each island's colour behind its buses and live branches. */
public final class IslandRegionsFigure extends OverlayFigure {
  private static final int BAND = 26;

  public IslandRegionsFigure(Supplier<Overlay> overlay) {
    super(overlay);
  }

  @Override
  void paintIsland(Graphics graphics, Overlay plan, Island island, int number, Rectangle view) {
    Color tint =
        new Ink(getBackgroundColor())
            .tint(plan.colour(island), plan.state() == Overlay.State.CURRENT ? 0.22 : 0.08);
    graphics.setForegroundColor(tint);
    graphics.setBackgroundColor(tint);
    graphics.setLineWidth(BAND);
    graphics.setLineJoin(SWT.JOIN_ROUND);
    for (Bus bus : island.getBuses()) {
      if (view.contains(bus.getX(), bus.getY())) {
        graphics.fillRoundRectangle(
            new Rectangle(bus.getX(), bus.getY(), 0, 0).expand(BAND, Spacing.BAR + 6), BAND, BAND);
      }
      for (Branch branch : bus.getOutgoing()) {
        PointList route = plan.islandOf(branch) == island ? BranchFigure.route(branch) : null;
        if (route != null && route.getBounds().intersects(view)) {
          graphics.drawPolyline(route);
        }
      }
    }
  }
}
