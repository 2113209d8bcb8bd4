package org.skerry.drawing;

import java.util.List;
import org.skerry.layout.Box;
import org.skerry.layout.Spot;
import org.skerry.model.Asset;

/** An asset as it is drawn, measured once for each edit that changes its shape. */
public abstract sealed class Glyph permits BusGlyph, EquipmentGlyph, BranchGlyph {
  public abstract Asset asset();

  /** Holds all that it draws at full detail. */
  public abstract Box bounds();

  /** The symbol alone, without its captions or its line. */
  public abstract Box symbol();

  /** Whether a click there, give or take {@code slack}, means this asset. */
  public abstract boolean isAt(Spot spot, int slack);

  /** Where its name is, or would be. */
  public Spot nameSpot() {
    return captions().isEmpty() ? symbol().middle() : captions().get(0).box().middle();
  }

  abstract List<Caption> captions();

  abstract void paint(Brush brush);

  /** The region behind it, in this colour. */
  abstract void shade(Brush brush, int colour);

  abstract void highlight(Brush brush);

  /** What the scenario and the plan do to it, above all lines. */
  abstract void mark(Brush brush);

  final void outline(Brush brush, Box box) {
    Theme theme = brush.scene().theme();
    Pen.Stroke stroke = new Pen.Stroke(theme.selection(), 1.5 / Math.min(1, brush.zoom()));
    brush.pen().box(box.grown(brush.atLeast(2, 2)), 4, theme.tint(theme.selection(), 0.14), stroke);
  }

  final boolean isCaptionAt(Spot spot) {
    return captions().stream().anyMatch(caption -> caption.box().contains(spot));
  }
}
