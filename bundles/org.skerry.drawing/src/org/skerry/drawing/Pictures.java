package org.skerry.drawing;

import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.Grid;
import org.skerry.model.Plan;

/** Diagrams for documents. */
public final class Pictures {
  private static final int PAGE_WIDTH = 1400;
  private static final int PAGE_HEIGHT = 1700;

  private Pictures() {}

  /** An svg element that suits a page. Every bus must have its position. */
  public static String svg(Grid grid, @Nullable Plan plan) {
    return svg(grid, new Scene(Overlay.of(grid, plan), Theme.PRINT));
  }

  public static String svg(Grid grid, Scene scene) {
    return SvgPen.draw(
        Picture.fitting(new Sheet(grid, Lettering.STANDARD), scene, PAGE_WIDTH, PAGE_HEIGHT));
  }
}
