package org.skerry.drawing;

import org.skerry.layout.Box;
import org.skerry.layout.Spot;

/** A whole diagram at a zoom, under its headline and above its legend, as it is exported. */
public final class Picture {
  private static final int NARROWEST = 640;
  private static final int HEADING = 28;

  /** Room for the islands' cards, which reach past the network. */
  private static final int MARGIN = 44;

  private final Sheet sheet;
  private final Scene scene;
  private final double zoom;
  private final int width;
  private final int depth;
  private final Legend legend;

  public Picture(Sheet sheet, Scene scene, double zoom) {
    this.sheet = sheet;
    this.scene = scene;
    this.zoom = zoom;
    width = Math.max(NARROWEST, (int) (sheet.bounds().width() * zoom) + 3 * MARGIN);
    depth = HEADING + (int) (sheet.bounds().height() * zoom) + MARGIN;
    legend = new Legend(scene, sheet.lettering(), zoom, width);
  }

  /** As large as fits in a page of this size, but no larger than life. */
  public static Picture fitting(Sheet sheet, Scene scene, int width, int height) {
    Box all = sheet.bounds();
    return new Picture(
        sheet,
        scene,
        Math.min(1, Math.min(width / (all.width() + 1.0), height / (all.height() + 1.0))));
  }

  public int width() {
    return width;
  }

  public int height() {
    return depth + legend.height();
  }

  public void paint(Pen pen) {
    pen.box(new Box(0, 0, width, height()), 0, scene.theme().paper(), Pen.Stroke.NONE);
    if (scene.overlay().state() == Overlay.State.CURRENT) {
      pen.text(
          sheet
              .lettering()
              .caption(scene.overlay().headline(), true, new Spot(width / 2, 8), width - 16),
          scene.theme().ink());
    }
    Box all = sheet.bounds();
    Painter painter =
        new Painter(
            sheet,
            scene,
            Box.around(
                all.middle(),
                (int) (width / zoom / 2),
                (int) (all.height() / 2 + MARGIN / zoom / 4)),
            zoom);
    pen.moved(
        width / 2.0 - all.middle().x() * zoom,
        HEADING + MARGIN * 0.75 - all.y() * zoom,
        zoom,
        () -> {
          painter.network(pen);
          painter.cards(pen);
        });
    pen.moved(0, depth, 1, () -> legend.paint(pen));
  }
}
