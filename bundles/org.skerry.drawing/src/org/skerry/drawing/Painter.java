package org.skerry.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.skerry.layout.Box;
import org.skerry.layout.Spot;
import org.skerry.model.check.Finding;

/** Paints the part of a sheet that is in view, in as much detail as the zoom can show. */
public final class Painter {
  /** Captions just outside the view still decide whether those inside have room. */
  private static final int MARGIN = 100;

  private final Sheet sheet;
  private final Scene scene;
  private final double zoom;
  private final Box view;
  private final List<Glyph> glyphs;

  /** The pens that it is given must already be scaled by the zoom. */
  public Painter(Sheet sheet, Scene scene, Box view, double zoom) {
    this.sheet = sheet;
    this.scene = scene;
    this.zoom = zoom;
    this.view = view;
    glyphs = sheet.within(view.grown((int) Math.max(MARGIN, 10 / zoom)));
  }

  /** Whether {@link #network} writes any text. */
  public boolean showsText() {
    return zoom >= Brush.TEXT_FROM;
  }

  public void network(Pen pen) {
    Brush brush = new Brush(pen, scene, sheet.lettering(), zoom, glyphs.size());
    for (Glyph glyph : glyphs) {
      int shade = glyph instanceof EquipmentGlyph ? Pen.HOLLOW : scene.shade(glyph.asset());
      if (shade != Pen.HOLLOW) {
        glyph.shade(brush, shade);
      }
    }
    if (!scene.selected().isEmpty()) {
      glyphs.stream()
          .filter(glyph -> scene.selected().contains(glyph.asset()))
          .forEach(glyph -> glyph.highlight(brush));
    }
    // Where a dark line and a live one share a stretch, the live one shows.
    List<Glyph> above = new ArrayList<>(glyphs.size());
    for (Glyph glyph : glyphs) {
      if (glyph instanceof BranchGlyph && scene.overlay().isDark(glyph.asset())) {
        glyph.paint(brush);
      } else {
        above.add(glyph);
      }
    }
    above.forEach(glyph -> glyph.paint(brush));
    if (brush.showsText()) {
      captions(pen);
      paintCards(pen);
    }
    for (Glyph glyph : glyphs) {
      glyph.mark(brush);
      List<Finding> problems = scene.problems().getOrDefault(glyph.asset(), List.of());
      if (!problems.isEmpty()) {
        Symbols.problem(
            brush,
            new Spot(glyph.symbol().right() + 4, glyph.symbol().y() + 4),
            problems.stream().anyMatch(Finding::isError));
      }
    }
  }

  /** From afar, the islands' labels. Up close they are part of the network, under its tags. */
  public void cards(Pen pen) {
    if (!showsText()) {
      paintCards(pen);
    }
  }

  private void paintCards(Pen pen) {
    if (scene.overlay().state() == Overlay.State.CURRENT) {
      new IslandCards(sheet, scene, zoom, view).paint(pen, glyphs);
    }
  }

  /** A caption gives way to any symbol, and to captions above it and on its left. */
  private void captions(Pen pen) {
    Crowd crowd = new Crowd();
    List<Glyph> named = new ArrayList<>(glyphs);
    named.removeIf(BranchGlyph.class::isInstance);
    named.forEach(
        glyph ->
            crowd.add(
                glyph instanceof BusGlyph
                    ? Box.around(glyph.symbol().middle(), 3, glyph.symbol().height() / 2)
                    : glyph.symbol().grown(-1)));
    named.sort(
        Comparator.<Glyph>comparingInt(glyph -> glyph.bounds().y())
            .thenComparingInt(glyph -> glyph.bounds().x()));
    for (Glyph glyph : named) {
      for (Caption caption : glyph.captions()) {
        if (!crowd.overlaps(caption.box())) {
          pen.text(caption, scene.textColour(glyph.asset()));
        }
        // Hidden ones count too, or what shows would depend on how far the view reaches.
        crowd.add(caption.box());
      }
    }
  }
}
