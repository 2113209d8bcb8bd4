package org.skerry.editor.parts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.eclipse.gef.editpolicies.ConnectionEndpointEditPolicy;
import org.skerry.editor.GridDocument;
import org.skerry.editor.figures.BranchFigure;
import org.skerry.model.Branch;

/** A line, transformer or switch. */
final class BranchPart extends AbstractConnectionEditPart {
  private final GridDocument document;

  BranchPart(GridDocument document) {
    this.document = document;
  }

  @Override
  protected IFigure createFigure() {
    return new BranchFigure((Branch) getModel(), document::overlay);
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.CONNECTION_ENDPOINTS_ROLE, new ConnectionEndpointEditPolicy());
  }

  @Override
  protected void refreshVisuals() {
    getFigure().revalidate();
  }
}
