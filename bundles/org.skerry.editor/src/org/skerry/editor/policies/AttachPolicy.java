package org.skerry.editor.policies;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.editor.commands.DiagramCommands;
import org.skerry.editor.parts.DiagramPartFactory;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;
import org.skerry.model.query.Grids;

/** Dropping new or existing equipment on a bus, or on what hangs from it. */
public final class AttachPolicy extends AbstractEditPolicy {
  @Override
  public @Nullable EditPart getTargetEditPart(Request request) {
    return getCommand(request) == null ? null : getHost();
  }

  @Override
  public @Nullable Command getCommand(Request request) {
    Bus bus =
        getHost().getModel() instanceof Equipment held
            ? Grids.busOf(held)
            : (Bus) getHost().getModel();
    if (request instanceof CreateRequest create
        && REQ_CREATE.equals(request.getType())
        && create.getNewObject() instanceof Equipment equipment) {
      return DiagramCommands.attach(bus, equipment);
    }
    boolean dragging = REQ_ADD.equals(request.getType()) || REQ_MOVE.equals(request.getType());
    if (dragging
        && request instanceof ChangeBoundsRequest drag
        && !drag.getEditParts().contains(getHost())) {
      List<Equipment> moved = DiagramPartFactory.models(drag.getEditParts(), Equipment.class);
      if (moved.size() == drag.getEditParts().size()
          && moved.stream().anyMatch(each -> Grids.busOf(each) != bus)) {
        return DiagramCommands.moveTo(bus, moved);
      }
    }
    return null;
  }
}
