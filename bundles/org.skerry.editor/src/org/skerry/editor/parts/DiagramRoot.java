package org.skerry.editor.parts;

import java.util.List;
import org.eclipse.draw2d.FreeformFigure;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.ScalableFreeformLayeredPane;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.editparts.ScalableFreeformRootEditPart;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** The zoomable surface of the diagram. */
public final class DiagramRoot extends ScalableFreeformRootEditPart {
  /** Buses land on multiples of this. */
  private static final int SNAP = 10;

  private static final double[] ZOOM_LEVELS = {
    0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2, 3, 4
  };

  /** A network opens no smaller than this; below it the symbols cannot be told apart. */
  private static final double SMALLEST_AT_FIRST = 0.5;

  private boolean used;

  public DiagramRoot() {
    getZoomManager().setZoomLevels(ZOOM_LEVELS);
    getZoomManager().setZoomLevelContributions(List.of(ZoomManager.FIT_ALL, ZoomManager.FIT_WIDTH));
  }

  public static int snap(int coordinate) {
    return Math.floorDiv(coordinate + SNAP / 2, SNAP) * SNAP;
  }

  @Override
  protected ScalableFreeformLayeredPane createScaledLayers() {
    ScalableFreeformLayeredPane layers = new SmoothlyScaledPane();
    layers.add(createGridLayer(), GRID_LAYER);
    layers.add(getPrintableLayers(), PRINTABLE_LAYERS);
    FreeformLayer feedback = new FreeformLayer();
    feedback.setEnabled(false);
    layers.add(feedback, SCALED_FEEDBACK_LAYER);
    return layers;
  }

  /** Keeps the network in view while the window settles, until the planner zooms or clicks. */
  public void fitUntilUsed() {
    Control canvas = getViewer().getControl();
    canvas.addListener(SWT.MouseDown, event -> used = true);
    getZoomManager().addZoomListener(zoom -> used = true);
    canvas.addListener(SWT.Resize, event -> canvas.getDisplay().asyncExec(() -> fit(canvas)));
  }

  private void fit(Control canvas) {
    if (used || canvas.isDisposed() || canvas.getSize().x == 0) {
      return;
    }
    getViewer().flush();
    Rectangle drawn =
        ((FreeformFigure) getLayer(PRINTABLE_LAYERS)).getFreeformExtent().getCopy().union(0, 0);
    double scale =
        Math.min(
            (canvas.getSize().x - 4.0) / drawn.width, (canvas.getSize().y - 4.0) / drawn.height);
    getZoomManager()
        .setZoom(Math.max(SMALLEST_AT_FIRST, Math.min(1, Math.floor(scale * 100) / 100)));
    getZoomManager().setViewLocation(new Point());
    used = false;
  }

  /** Scales with the graphics' own transform: GEF's rounds every coordinate and font size. */
  private static final class SmoothlyScaledPane extends ScalableFreeformLayeredPane {
    @Override
    protected void paintClientArea(Graphics graphics) {
      graphics.setAntialias(SWT.ON);
      graphics.scale(getScale());
      graphics.pushState();
      paintChildren(graphics);
      graphics.popState();
      graphics.restoreState();
    }
  }
}
