package org.skerry.editor.figures;

import java.util.Collections;
import java.util.Comparator;
import java.util.function.Supplier;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.skerry.editor.overlay.Overlay;
import org.skerry.model.Island;
import org.skerry.model.Source;
import org.skerry.model.query.Words;

/** Each island's number, name, load and capacity, in place of the label of its main source. */
public final class IslandLabelsFigure extends OverlayFigure {
  private static final int WIDEST = 130;

  public IslandLabelsFigure(Supplier<Overlay> overlay) {
    super(overlay);
  }

  @Override
  void paintIsland(Graphics graphics, Overlay plan, Island island, int number, Rectangle view) {
    if (plan.state() != Overlay.State.CURRENT) {
      return;
    }
    Point source =
        EquipmentFigure.centreOf(
            Collections.max(
                island.getAnchors(), Comparator.comparingDouble(Source::getCapacityKw)));
    if (!view.contains(source)) {
      return;
    }
    String name = Lettering.fit(number + " · " + island.getName(), Lettering.bold(), WIDEST);
    String balance = Words.powerOf(island.getServedKw(), island.getCapacityKw());
    int width =
        Math.max(
                Lettering.width(name, Lettering.bold()),
                Lettering.width(balance, Lettering.plain()))
            + 10;
    int height = 2 * Lettering.LINE + 5;
    Rectangle card =
        new Rectangle(
            Math.max(getBounds().x + 2, source.x - width / 2),
            source.y - Symbols.SOURCE - 2 - height,
            width,
            height);
    Ink ink = new Ink(getBackgroundColor());
    graphics.setBackgroundColor(ink.tint(plan.colour(island), 0.22));
    graphics.fillRoundRectangle(card, 10, 10);
    graphics.setLineWidth(1);
    graphics.setForegroundColor(new Color(plan.colour(island)));
    graphics.drawRoundRectangle(card, 10, 10);
    graphics.setForegroundColor(ink.line());
    Lettering.centre(graphics, name, Lettering.bold(), card.getCenter().x, card.y + 2);
    Lettering.centre(
        graphics, balance, Lettering.plain(), card.getCenter().x, card.y + 2 + Lettering.LINE);
  }
}
