package org.skerry.editor.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.gef.KeyHandler;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.skerry.drawing.Glyph;
import org.skerry.editor.canvas.DiagramViewer;
import org.skerry.editor.commands.DiagramCommands;
import org.skerry.layout.Box;
import org.skerry.layout.Spot;
import org.skerry.model.Bus;

/** Arrows go from bus to bus; with Shift they move the selection. Backspace deletes. */
public final class DiagramKeys extends KeyHandler {
  private static final Map<Integer, @Nullable Spot> ARROWS =
      Map.of(
          SWT.ARROW_LEFT,
          new Spot(-1, 0),
          SWT.ARROW_RIGHT,
          new Spot(1, 0),
          SWT.ARROW_UP,
          new Spot(0, -1),
          SWT.ARROW_DOWN,
          new Spot(0, 1));

  private final DiagramViewer viewer;

  public DiagramKeys(DiagramViewer viewer) {
    this.viewer = viewer;
  }

  @Override
  public boolean keyPressed(KeyEvent event) {
    Spot way = ARROWS.get(event.keyCode);
    if (way != null && event.stateMask == SWT.SHIFT) {
      viewer.execute(
          DiagramCommands.move(
              viewer.stage().selection(Bus.class), way.x() * Snap.GRID, way.y() * Snap.GRID));
    } else if (way != null && event.stateMask == 0) {
      step(way);
    } else if (event.character == SWT.BS) {
      viewer.execute(
          DiagramCommands.delete(viewer.stage().document().grid(), viewer.stage().selection()));
    } else if (event.character == SWT.CR && !viewer.stage().selection().isEmpty()) {
      viewer
          .partOf(viewer.stage().selection().get(0))
          .performRequest(new Request(RequestConstants.REQ_OPEN));
    } else {
      return false;
    }
    event.doit = false;
    return true;
  }

  /** To the nearest symbol that way; what is off to the side counts as further. */
  private void step(Spot way) {
    Spot from =
        viewer.stage().selection().stream()
            .flatMap(asset -> viewer.sheet().glyph(asset).stream())
            .findFirst()
            .map(glyph -> glyph.symbol().middle())
            .orElse(viewer.camera().view().area().middle());
    ToDoubleFunction<Glyph> ahead =
        glyph ->
            (glyph.symbol().middle().x() - from.x()) * way.x()
                + (glyph.symbol().middle().y() - from.y()) * way.y();
    viewer.sheet().within(Box.EVERYWHERE).stream()
        .filter(glyph -> ahead.applyAsDouble(glyph) > 0)
        .min(
            Comparator.comparingDouble(
                glyph ->
                    4 * from.distanceTo(glyph.symbol().middle()) - 3 * ahead.applyAsDouble(glyph)))
        .ifPresent(glyph -> viewer.selectAndReveal(List.of(glyph.asset())));
  }
}
