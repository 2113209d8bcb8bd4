package org.skerry.editor.parts;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.skerry.editor.GridDocument;
import org.skerry.editor.figures.IslandLabelsFigure;
import org.skerry.editor.figures.IslandRegionsFigure;
import org.skerry.editor.policies.CanvasPolicy;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.query.Grids;

/** The network. Buses and their equipment are all its direct children. */
final class GridPart extends AbstractGraphicalEditPart {
  private final GridDocument document;
  private final GridDocument.Listener listener = this::update;
  private final IFigure regions;
  private final IFigure labels;

  GridPart(GridDocument document) {
    this.document = document;
    regions = new IslandRegionsFigure(document::overlay);
    labels = new IslandLabelsFigure(document::overlay);
  }

  @Override
  protected IFigure createFigure() {
    FreeformLayer layer = new FreeformLayer();
    layer.setLayoutManager(new FreeformLayout());
    layer.setBorder(new MarginBorder(20));
    return layer;
  }

  @Override
  protected void createEditPolicies() {
    installEditPolicy(EditPolicy.LAYOUT_ROLE, new CanvasPolicy());
  }

  @Override
  protected List<Asset> getModelChildren() {
    List<Asset> children = new ArrayList<>();
    // Equipment first, so that a bar lies on top of its stems and is the one that gets clicked.
    document.grid().getBuses().forEach(bus -> children.addAll(Grids.equipment(bus)));
    children.addAll(document.grid().getBuses());
    return children;
  }

  @Override
  public void activate() {
    super.activate();
    getLayer(LayerConstants.PRINTABLE_LAYERS).add(regions, 0);
    getLayer(LayerConstants.PRINTABLE_LAYERS).add(labels);
    document.addListener(listener);
  }

  @Override
  public void deactivate() {
    document.removeListener(listener);
    regions.getParent().remove(regions);
    labels.getParent().remove(labels);
    super.deactivate();
  }

  /** One refresh a command: the parts that it touched, and those whose shape depends on them. */
  private void update(Set<EObject> touched) {
    Set<Bus> buses = new LinkedHashSet<>();
    for (EObject object : touched) {
      if (object instanceof Bus bus) {
        buses.add(bus);
      } else if (object instanceof Branch branch && branch.getFrom() != null) {
        buses.add(branch.getFrom());
      } else if (object.eContainer() instanceof Bus bus) {
        buses.add(bus);
      }
    }
    dropRemovedParts();
    refreshChildren();
    buses.forEach(this::refreshPartOf);
    for (Bus bus : buses) {
      Grids.equipment(bus).forEach(this::refreshPartOf);
      Grids.branches(bus).forEach(this::refreshPartOf);
    }
    getFigure().getParent().repaint();
  }

  /** Left to GEF, each removal would reorder every part after it. */
  private void dropRemovedParts() {
    for (Object child : getChildren().toArray()) {
      EditPart part = (EditPart) child;
      if (EcoreUtil.getRootContainer((EObject) part.getModel()) != document.grid()) {
        if (part instanceof BusPart) {
          part.refresh();
        }
        removeChild(part);
      }
    }
  }

  private void refreshPartOf(Asset asset) {
    if (getViewer().getEditPartRegistry().get(asset) instanceof EditPart part) {
      part.refresh();
    }
  }
}
