package org.skerry.editor.parts;

import java.util.List;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.NodeEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.skerry.editor.GridDocument;
import org.skerry.editor.figures.BusFigure;
import org.skerry.editor.policies.AttachPolicy;
import org.skerry.editor.policies.ConnectPolicy;
import org.skerry.model.Branch;
import org.skerry.model.Bus;

/** A bus bar. */
final class BusPart extends AbstractGraphicalEditPart implements NodeEditPart {
  private final GridDocument document;

  BusPart(GridDocument document) {
    this.document = document;
  }

  private Bus bus() {
    return (Bus) getModel();
  }

  @Override
  protected IFigure createFigure() {
    return new BusFigure(bus(), document::overlay);
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new ConnectPolicy());
    installEditPolicy(EditPolicy.CONTAINER_ROLE, new AttachPolicy());
  }

  @Override
  protected void refreshVisuals() {
    ((GraphicalEditPart) getParent())
        .setLayoutConstraint(this, getFigure(), ((BusFigure) getFigure()).place());
  }

  @Override
  protected List<Branch> getModelSourceConnections() {
    return bus().getOutgoing();
  }

  @Override
  protected List<Branch> getModelTargetConnections() {
    return bus().getIncoming();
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
    return ((BusFigure) getFigure()).anchor();
  }
}
