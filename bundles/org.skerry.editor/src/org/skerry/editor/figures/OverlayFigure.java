package org.skerry.editor.figures;

import java.util.function.Supplier;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.skerry.editor.overlay.Overlay;
import org.skerry.layout.Spacing;
import org.skerry.model.Island;

/** A layer that paints something for each island, and that the mouse goes through. */
abstract class OverlayFigure extends FreeformLayer {
  private final Supplier<Overlay> overlay;

  OverlayFigure(Supplier<Overlay> overlay) {
    this.overlay = overlay;
    setEnabled(false);
  }

  /** {@code view} is what needs painting, with a margin; islands are numbered from 1. */
  abstract void paintIsland(
      Graphics graphics, Overlay plan, Island island, int number, Rectangle view);

  @Override
  protected final void paintFigure(Graphics graphics) {
    Overlay plan = overlay.get();
    Rectangle view = graphics.getClip(new Rectangle()).expand(Spacing.ROW, Spacing.ROW);
    int number = 0;
    for (Island island : plan.islands()) {
      paintIsland(graphics, plan, island, ++number, view);
    }
  }
}
