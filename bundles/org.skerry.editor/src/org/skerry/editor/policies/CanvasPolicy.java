package org.skerry.editor.policies;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.LayoutEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.editor.commands.DiagramCommands;
import org.skerry.editor.parts.DiagramRoot;
import org.skerry.layout.Spot;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Grid;

/** Creating on empty canvas. */
public final class CanvasPolicy extends LayoutEditPolicy {
  @Override
  protected EditPolicy createChildEditPolicy(EditPart child) {
    return new DragPolicy();
  }

  @Override
  protected @Nullable Command getCreateCommand(CreateRequest request) {
    if (!(request.getNewObject() instanceof Asset asset) || asset instanceof Branch) {
      return null;
    }
    Point at = request.getLocation().getCopy();
    getHostFigure().translateToRelative(at);
    return DiagramCommands.addAt(
        (Grid) getHost().getModel(),
        asset,
        new Spot(DiagramRoot.snap(at.x), DiagramRoot.snap(at.y)));
  }

  /** {@link DragPolicy} moves the whole selection at once. */
  @Override
  protected @Nullable Command getMoveChildrenCommand(Request request) {
    return null;
  }

  @Override
  protected @Nullable Command getDeleteDependantCommand(Request request) {
    return null;
  }
}
