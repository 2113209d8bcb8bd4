package org.skerry.editor;

import java.util.List;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.ui.actions.DeleteAction;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPart;
import org.skerry.editor.commands.EditCommand;
import org.skerry.editor.parts.DiagramPartFactory;
import org.skerry.model.Asset;
import org.skerry.model.Grid;
import org.skerry.model.change.Deletion;

/** Deletes the whole selection in one pass, since its parts may contain each other. */
final class DeleteAssetsAction extends DeleteAction {
  private final NetworkEditor editor;

  DeleteAssetsAction(NetworkEditor editor) {
    super((IWorkbenchPart) editor);
    this.editor = editor;
  }

  @Override
  @SuppressWarnings("rawtypes") // GEF 3.2 has no generics.
  public @Nullable Command createDeleteCommand(List selection) {
    List<Asset> assets = DiagramPartFactory.models(selection, Asset.class);
    if (assets.isEmpty()) {
      return null;
    }
    Grid grid = editor.document().orElseThrow().grid();
    return new EditCommand("Delete", edits -> Deletion.delete(grid, assets, edits));
  }
}
