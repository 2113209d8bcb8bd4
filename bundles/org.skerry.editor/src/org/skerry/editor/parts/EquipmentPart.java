package org.skerry.editor.parts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.skerry.editor.GridDocument;
import org.skerry.editor.figures.EquipmentFigure;
import org.skerry.editor.policies.AttachPolicy;
import org.skerry.model.Equipment;

/** A load, source or shunt. */
final class EquipmentPart extends AbstractGraphicalEditPart {
  private final GridDocument document;

  EquipmentPart(GridDocument document) {
    this.document = document;
  }

  @Override
  protected IFigure createFigure() {
    return new EquipmentFigure((Equipment) getModel(), document::overlay);
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.CONTAINER_ROLE, new AttachPolicy());
  }

  @Override
  protected void refreshVisuals() {
    ((GraphicalEditPart) getParent())
        .setLayoutConstraint(this, getFigure(), ((EquipmentFigure) getFigure()).place());
  }
}
