package org.skerry.editor.parts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.DragEditPartsTracker;
import org.skerry.drawing.Glyph;
import org.skerry.editor.canvas.DiagramViewer;
import org.skerry.editor.policies.AttachPolicy;
import org.skerry.editor.tools.NameField;
import org.skerry.model.Asset;

/** A load, source or shunt, and the base of a bus. Its figure only marks where the symbol is. */
class NodePart extends AbstractGraphicalEditPart {
  @Override
  protected IFigure createFigure() {
    return new Figure();
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.CONTAINER_ROLE, new AttachPolicy());
  }

  @Override
  protected void refreshVisuals() {
    DiagramViewer.of(this)
        .sheet()
        .glyph((Asset) getModel())
        .map(Glyph::symbol)
        .ifPresent(
            box ->
                getFigure().setBounds(new Rectangle(box.x(), box.y(), box.width(), box.height())));
  }

  /** The part that was grabbed acts for the whole selection, however large that is. */
  @Override
  public DragTracker getDragTracker(Request request) {
    return new DragEditPartsTracker(this) {
      @Override
      protected boolean handleDragInProgress() {
        updateAutoexposeHelper();
        return super.handleDragInProgress();
      }

      @Override
      protected List<EditPart> createOperationSet() {
        return new ArrayList<>(List.of(NodePart.this));
      }
    };
  }

  @Override
  public void performRequest(Request request) {
    if (RequestConstants.REQ_OPEN.equals(request.getType())) {
      NameField.open(DiagramViewer.of(this), (Asset) getModel());
    }
  }
}
