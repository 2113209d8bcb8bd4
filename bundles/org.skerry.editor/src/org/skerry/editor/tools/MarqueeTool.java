package org.skerry.editor.tools;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.SharedCursors;
import org.eclipse.gef.tools.TargetingTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.skerry.drawing.Glyph;
import org.skerry.editor.canvas.DiagramViewer;
import org.skerry.layout.Box;
import org.skerry.layout.Spot;
import org.skerry.model.Asset;
import org.skerry.model.Branch;

/** Selects all inside a dragged frame. Shift adds to the selection, and Ctrl toggles. */
public final class MarqueeTool extends TargetingTool implements DragTracker {
  private final Ghost ghost = new Ghost();

  /** On the diagram, so that it stays put while the view scrolls. */
  private Spot start = new Spot(0, 0);

  public MarqueeTool() {
    setDefaultCursor(SharedCursors.CROSS);
  }

  private DiagramViewer viewer() {
    return (DiagramViewer) getCurrentViewer();
  }

  private Box frame() {
    return Box.of(List.of(start, viewer().camera().toDiagram(getLocation())));
  }

  @Override
  protected String getCommandName() {
    return REQ_SELECTION;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 1 && stateTransition(STATE_INITIAL, STATE_DRAG_IN_PROGRESS)) {
      start = viewer().camera().toDiagram(getLocation());
    } else if (button == 3) {
      viewer().deselectAll();
    }
    return true;
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      ghost.show(viewer(), List.of(Ghost.outline(frame())));
      updateAutoexposeHelper();
    }
    return true;
  }

  @Override
  protected void handleAutoexpose() {
    ghost.show(viewer(), List.of(Ghost.outline(frame())));
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
      ghost.hide();
      setAutoexposeHelper(null);
      select(frame());
    }
    handleFinished();
    return true;
  }

  private void select(Box frame) {
    boolean toggles = getCurrentInput().isModKeyDown(SWT.MOD1);
    Set<Asset> chosen =
        new LinkedHashSet<>(
            toggles || getCurrentInput().isShiftKeyDown()
                ? viewer().stage().selection()
                : List.of());
    for (Glyph glyph : viewer().sheet().within(frame)) {
      boolean inside =
          glyph.asset() instanceof Branch branch
              ? frame.contains(Spot.of(branch.getFrom())) && frame.contains(Spot.of(branch.getTo()))
              : frame.contains(glyph.symbol().middle());
      if (inside && !chosen.add(glyph.asset()) && toggles) {
        chosen.remove(glyph.asset());
      }
    }
    viewer().selectAssets(chosen);
  }

  @Override
  protected Cursor calculateCursor() {
    return getDefaultCursor();
  }

  @Override
  public void deactivate() {
    ghost.hide();
    super.deactivate();
  }
}
