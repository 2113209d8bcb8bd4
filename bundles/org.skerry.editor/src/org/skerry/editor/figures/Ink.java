package org.skerry.editor.figures;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.skerry.editor.overlay.Overlay;
import org.skerry.model.Asset;
import org.skerry.model.Island;
import org.skerry.model.query.Grids;

/** The diagram's colours on a given background, light or dark. */
record Ink(Color paper) {
  static final Color OPEN = new Color(0xC6, 0x28, 0x28);
  static final Color CLOSE = new Color(0x1B, 0x7F, 0x3B);

  Color line() {
    return paper.getRed() + paper.getGreen() + paper.getBlue() > 384
        ? new Color(0x26, 0x32, 0x3E)
        : new Color(0xE4, 0xE8, 0xEC);
  }

  Color faint() {
    return tint(line().getRGB(), 0.42);
  }

  /** The colour mixed into the paper. */
  Color tint(RGB colour, double strength) {
    return new Color(
        mix(paper.getRed(), colour.red, strength),
        mix(paper.getGreen(), colour.green, strength),
        mix(paper.getBlue(), colour.blue, strength));
  }

  /** Its island's colour when live, grey when dark or out of service, otherwise plain. */
  Color of(Asset asset, Overlay overlay) {
    Island island = overlay.islandOf(asset);
    if (island != null && overlay.state() == Overlay.State.CURRENT) {
      return new Color(overlay.colour(island));
    }
    return isFaint(asset, overlay) ? faint() : line();
  }

  Color text(Asset asset, Overlay overlay) {
    return isFaint(asset, overlay) ? tint(line().getRGB(), 0.62) : line();
  }

  private static boolean isFaint(Asset asset, Overlay overlay) {
    return overlay.isDark(asset) || !Grids.isWorking(asset);
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }
}
