package org.skerry.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.skerry.model.Element;

/** The diagram editor as menus and views see it. */
public interface NetworkEditor extends IEditorPart {
  String ID = "org.skerry.editor";

  /** Empty when the file was refused, or the editor is closed. Closing cancels its job family. */
  Optional<GridDocument> document();

  /** Selects these elements on the diagram, and scrolls to them. */
  void select(List<? extends Element> elements);
}
