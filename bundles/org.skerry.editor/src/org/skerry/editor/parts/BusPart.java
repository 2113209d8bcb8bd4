package org.skerry.editor.parts;

import java.util.List;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.NodeEditPart;
import org.eclipse.gef.Request;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.editor.policies.ConnectPolicy;
import org.skerry.model.Branch;
import org.skerry.model.Bus;

/** A bus bar. */
final class BusPart extends NodePart implements NodeEditPart {
  private @Nullable ConnectionAnchor middle;

  private Bus bus() {
    return (Bus) getModel();
  }

  @Override
  protected void createEditPolicies() {
    super.createEditPolicies();
    installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new ConnectPolicy());
  }

  @Override
  protected List<Branch> getModelSourceConnections() {
    return bus().getOutgoing().stream().filter(((GridPart) getParent())::isRealised).toList();
  }

  @Override
  protected List<Branch> getModelTargetConnections() {
    return bus().getIncoming().stream().filter(((GridPart) getParent())::isRealised).toList();
  }

  @Override
  public ConnectionAnchor getSourceConnectionAnchor(ConnectionEditPart connection) {
    return anchor();
  }

  @Override
  public ConnectionAnchor getTargetConnectionAnchor(ConnectionEditPart connection) {
    return anchor();
  }

  @Override
  public ConnectionAnchor getSourceConnectionAnchor(Request request) {
    return anchor();
  }

  @Override
  public ConnectionAnchor getTargetConnectionAnchor(Request request) {
    return anchor();
  }

  private ConnectionAnchor anchor() {
    ConnectionAnchor anchor = middle;
    if (anchor == null) {
      anchor = new BusAnchor(bus(), getFigure());
      middle = anchor;
    }
    return anchor;
  }
}
