package org.skerry.editor.policies;

import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalNodeEditPolicy;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.requests.ReconnectRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.editor.canvas.DiagramViewer;
import org.skerry.editor.canvas.Screen;
import org.skerry.editor.commands.DiagramCommands;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.GridPackage;

/** Drawing a branch from bus to bus, and dragging its end to another. A bus cannot join itself. */
public final class ConnectPolicy extends GraphicalNodeEditPolicy {
  @Override
  protected Command getConnectionCreateCommand(CreateConnectionRequest request) {
    // Only says that a branch may start here; the other end makes the real command.
    return new Command() {};
  }

  @Override
  protected @Nullable Command getConnectionCompleteCommand(CreateConnectionRequest request) {
    Bus from = (Bus) request.getSourceEditPart().getModel();
    return from == bus()
        ? null
        : DiagramCommands.connect(from, bus(), (Branch) request.getNewObject());
  }

  @Override
  protected @Nullable Command getReconnectSourceCommand(ReconnectRequest request) {
    return reconnect(request, GridPackage.Literals.BRANCH__FROM);
  }

  @Override
  protected @Nullable Command getReconnectTargetCommand(ReconnectRequest request) {
    return reconnect(request, GridPackage.Literals.BRANCH__TO);
  }

  private @Nullable Command reconnect(ReconnectRequest request, EReference end) {
    Branch branch = (Branch) request.getConnectionEditPart().getModel();
    return branch.getFrom() == bus() || branch.getTo() == bus()
        ? null
        : DiagramCommands.reconnect(branch, end, bus());
  }

  @Override
  protected Connection createDummyConnection(Request request) {
    PolylineConnection line = new PolylineConnection();
    line.setForegroundColor(Screen.colour(DiagramViewer.of(getHost()).scene().theme().selection()));
    line.setLineWidth(2);
    return line;
  }

  private Bus bus() {
    return (Bus) getHost().getModel();
  }
}
