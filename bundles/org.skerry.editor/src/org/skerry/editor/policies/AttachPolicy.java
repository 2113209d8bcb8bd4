package org.skerry.editor.policies;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.editor.Stage;
import org.skerry.editor.canvas.DiagramViewer;
import org.skerry.editor.commands.DiagramCommands;
import org.skerry.editor.tools.Ghost;
import org.skerry.layout.Box;
import org.skerry.layout.Spacing;
import org.skerry.layout.Spot;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;
import org.skerry.model.query.Grids;

/** Dropping new or existing equipment on a bus, or on what hangs from it. */
public final class AttachPolicy extends AbstractEditPolicy {
  private final Ghost ghost = new Ghost();

  @Override
  public @Nullable EditPart getTargetEditPart(Request request) {
    return getCommand(request) == null ? null : getHost();
  }

  @Override
  public @Nullable Command getCommand(Request request) {
    Bus bus = bus();
    if (request instanceof CreateRequest create
        && REQ_CREATE.equals(request.getType())
        && create.getNewObject() instanceof Equipment equipment) {
      return DiagramCommands.attach(bus, equipment);
    }
    boolean dragging = REQ_ADD.equals(request.getType()) || REQ_MOVE.equals(request.getType());
    if (dragging
        && request instanceof ChangeBoundsRequest drag
        && !drag.getEditParts().contains(getHost())) {
      Stage stage = DiagramViewer.of(getHost()).stage();
      List<Equipment> moved = stage.selection(Equipment.class);
      if (stage.selection(Bus.class).isEmpty()
          && moved.stream().anyMatch(each -> Grids.busOf(each) != bus)) {
        return DiagramCommands.moveTo(bus, moved);
      }
    }
    return null;
  }

  @Override
  public void showTargetFeedback(Request request) {
    if (getCommand(request) != null) {
      ghost.show(
          DiagramViewer.of(getHost()),
          List.of(Ghost.outline(Box.around(Spot.of(bus()), 12, Spacing.bar(bus()) + 4))));
    }
  }

  @Override
  public void eraseTargetFeedback(Request request) {
    ghost.hide();
  }

  private Bus bus() {
    return getHost().getModel() instanceof Equipment held
        ? Grids.busOf(held)
        : (Bus) getHost().getModel();
  }
}
