package org.skerry.editor.tools;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.skerry.editor.canvas.DiagramViewer;
import org.skerry.editor.canvas.Screen;
import org.skerry.editor.canvas.View;
import org.skerry.layout.Box;
import org.skerry.layout.Spot;

/** Lines over the diagram that show what a drag or a click would do. */
public final class Ghost {
  private @Nullable Figure figure;

  public static List<Spot> outline(Box box) {
    Spot corner = new Spot(box.x(), box.y());
    return List.of(
        corner,
        corner.plus(box.width(), 0),
        corner.plus(box.width(), box.height()),
        corner.plus(0, box.height()),
        corner);
  }

  public void show(DiagramViewer viewer, List<List<Spot>> lines) {
    hide();
    View view = viewer.camera().view();
    Figure shown =
        new Figure() {
          @Override
          protected void paintFigure(Graphics graphics) {
            graphics.setAntialias(SWT.ON);
            for (List<Spot> line : lines) {
              PointList points = new PointList();
              line.forEach(
                  spot ->
                      points.addPoint(
                          (int) (spot.x() * view.zoom()), (int) (spot.y() * view.zoom())));
              graphics.drawPolyline(points);
            }
          }
        };
    shown.setForegroundColor(Screen.colour(viewer.scene().theme().selection()));
    shown.setBounds(new Rectangle(view.x(), view.y(), view.width(), view.height()));
    LayerManager.Helper.find(viewer.getContents())
        .getLayer(LayerConstants.FEEDBACK_LAYER)
        .add(shown);
    figure = shown;
  }

  public void hide() {
    Figure shown = figure;
    if (shown != null) {
      shown.getParent().remove(shown);
    }
    figure = null;
  }
}
