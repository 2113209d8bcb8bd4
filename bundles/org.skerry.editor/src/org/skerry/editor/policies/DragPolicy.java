package org.skerry.editor.policies;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.LineBorder;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.NonResizableEditPolicy;
import org.eclipse.gef.handles.MoveHandle;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.editor.commands.DiagramCommands;
import org.skerry.editor.parts.DiagramPartFactory;
import org.skerry.editor.parts.DiagramRoot;
import org.skerry.model.Bus;

/** Dragging buses about. Equipment has no position of its own: it follows its bus. */
final class DragPolicy extends NonResizableEditPolicy {
  @Override
  protected @Nullable Command getMoveCommand(ChangeBoundsRequest request) {
    List<?> dragged = request.getEditParts();
    List<Bus> buses =
        dragged.get(0) == getHost() ? DiagramPartFactory.models(dragged, Bus.class) : List.of();
    if (buses.isEmpty()) {
      return null;
    }
    // The middle of the first bar snaps, so that buses line up whatever their labels.
    Bus first = buses.get(0);
    Dimension delta = new Dimension(request.getMoveDelta().x, request.getMoveDelta().y);
    getHostFigure().translateToRelative(delta);
    int right = DiagramRoot.snap(first.getX() + delta.width) - first.getX();
    int down = DiagramRoot.snap(first.getY() + delta.height) - first.getY();
    return right == 0 && down == 0 ? null : DiagramCommands.move(buses, right, down);
  }

  /** An outline, with no corner handles to hide the small symbols. */
  @Override
  protected List<Object> createSelectionHandles() {
    MoveHandle outline = new MoveHandle((GraphicalEditPart) getHost());
    outline.setBorder(new LineBorder(ColorConstants.menuBackgroundSelected, 1));
    return new ArrayList<>(List.of(outline));
  }

  @Override
  protected void showFocus() {}

  @Override
  protected IFigure createDragSourceFeedbackFigure() {
    Figure ghost = new Figure();
    ghost.setBorder(new LineBorder(ColorConstants.menuBackgroundSelected, 2));
    ghost.setBounds(getInitialFeedbackBounds());
    addFeedback(ghost);
    return ghost;
  }
}
