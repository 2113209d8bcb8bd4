package org.skerry.editor.figures;

import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;

/** The symbols of a one-line diagram, each drawn around a centre in the foreground colour. */
final class Symbols {
  /** The radius of a source. */
  static final int SOURCE = 11;

  private Symbols() {}

  /** Conventional outlines; a heavy one marks a source that can form a grid. */
  static void source(Graphics graphics, Source source, int x, int y) {
    Rectangle box = new Rectangle(x - SOURCE, y - SOURCE, 2 * SOURCE, 2 * SOURCE);
    graphics.setLineWidth(source.isGridForming() ? 2 : 1);
    if (source.getKind() == SourceKind.GENERATOR || source.getKind() == SourceKind.WIND) {
      graphics.fillOval(box);
      graphics.drawOval(box);
    } else {
      graphics.fillRectangle(box);
      graphics.drawRectangle(box);
    }
    graphics.setLineWidth(
        source.getKind() == SourceKind.GRID || source.getKind() == SourceKind.SOLAR ? 1 : 2);
    switch (source.getKind()) {
      case GENERATOR ->
          stroke(graphics, x, y, -6, 1, -5, -2, -3, -4, -1, -2, 1, 2, 3, 4, 5, 2, 6, -1);
      case WIND -> stroke(graphics, x, y, 0, -8, 0, 0, -7, 4, 0, 0, 7, 4);
      case SOLAR -> sun(graphics, x, y);
      case STORAGE -> {
        stroke(graphics, x, y, -7, -2, 7, -2, 0, -2, 0, -8);
        stroke(graphics, x, y, -4, 3, 4, 3, 0, 3, 0, 8);
      }
      case GRID -> {
        stroke(graphics, x, y, -11, 0, 0, -11, 11, 0, 0, 11, -11, 0);
        cross(graphics, x, y, SOURCE);
      }
    }
  }

  private static void sun(Graphics graphics, int x, int y) {
    graphics.drawOval(x - 3, y - 3, 6, 6);
    for (int side = -1; side <= 1; side += 2) {
      stroke(graphics, x, y, 5 * side, 0, 8 * side, 0);
      stroke(graphics, x, y, 0, 5 * side, 0, 8 * side);
      stroke(graphics, x, y, 4 * side, 4, 6 * side, 6);
      stroke(graphics, x, y, 4 * side, -4, 6 * side, -6);
    }
  }

  /** An arrow the way power flows: solid when served, hollow when not. */
  static void load(Graphics graphics, int x, int y, boolean generates, boolean served) {
    int tip = generates ? -6 : 6;
    int[] corners = {x - 6, y - tip, x + 6, y - tip, x, y + tip};
    graphics.setLineWidth(1);
    if (served) {
      graphics.setBackgroundColor(graphics.getForegroundColor());
    }
    graphics.fillPolygon(corners);
    graphics.drawPolygon(corners);
  }

  static void shunt(Graphics graphics, int x, int y) {
    stroke(graphics, x, y, -7, -6, 7, -6);
    stroke(graphics, x, y, -7, -2, 7, -2, 0, -2, 0, 4, -3, 4, 3, 4);
  }

  static void transformer(Graphics graphics, int x, int y, boolean level) {
    int right = level ? 5 : 0;
    int down = level ? 0 : 5;
    graphics.fillOval(x - right - 8, y - down - 8, 16, 16);
    graphics.fillOval(x + right - 8, y + down - 8, 16, 16);
    graphics.drawOval(x - right - 8, y - down - 8, 16, 16);
    graphics.drawOval(x + right - 8, y + down - 8, 16, 16);
  }

  /** The usual square: solid when closed, hollow when open. */
  static void breaker(Graphics graphics, int x, int y, boolean closed) {
    if (closed) {
      graphics.setBackgroundColor(graphics.getForegroundColor());
    }
    graphics.fillRectangle(x - 5, y - 5, 10, 10);
    graphics.drawRectangle(x - 5, y - 5, 10, 10);
  }

  static void cross(Graphics graphics, int x, int y, int reach) {
    stroke(graphics, x, y, -reach, -reach, reach, reach);
    stroke(graphics, x, y, -reach, reach, reach, -reach);
  }

  /** A word on a coloured pill, for what the plan asks someone to do. */
  static void tag(Graphics graphics, String word, Color colour, int x, int y) {
    int width = Lettering.width(word, Lettering.bold()) + 8;
    graphics.setBackgroundColor(colour);
    graphics.fillRoundRectangle(new Rectangle(x - width / 2, y - 8, width, 16), 8, 8);
    graphics.setForegroundColor(ColorConstants.white);
    Lettering.centre(graphics, word, Lettering.bold(), x, y - 7);
  }

  private static void stroke(Graphics graphics, int x, int y, int... offsets) {
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] += i % 2 == 0 ? x : y;
    }
    graphics.drawPolyline(offsets);
  }
}
