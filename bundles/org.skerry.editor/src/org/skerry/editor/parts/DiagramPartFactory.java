package org.skerry.editor.parts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartFactory;
import org.skerry.editor.GridDocument;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;

/** Makes the part for an object of the model. */
public final class DiagramPartFactory implements EditPartFactory {
  private final GridDocument document;

  public DiagramPartFactory(GridDocument document) {
    this.document = document;
  }

  @Override
  public EditPart createEditPart(EditPart context, Object model) {
    EditPart part;
    if (model instanceof Bus) {
      part = new BusPart(document);
    } else if (model instanceof Equipment) {
      part = new EquipmentPart(document);
    } else {
      part = model instanceof Branch ? new BranchPart(document) : new GridPart(document);
    }
    part.setModel(model);
    return part;
  }

  /** The models of this type among a selection of parts. */
  public static <T> List<T> models(List<?> parts, Class<T> type) {
    List<T> models = new ArrayList<>();
    for (Object each : parts) {
      if (each instanceof EditPart part && type.isInstance(part.getModel())) {
        models.add(type.cast(part.getModel()));
      }
    }
    return models;
  }
}
