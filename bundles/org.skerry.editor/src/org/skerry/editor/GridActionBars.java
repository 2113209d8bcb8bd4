package org.skerry.editor;

import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.ui.actions.ZoomComboContributionItem;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.skerry.editor.actions.ActionTable;

/** The editor's share of the Edit menu and the toolbar. */
public final class GridActionBars extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart editor) {
    editor.getAdapter(ActionTable.class).shareAll(getActionBars());
  }

  @Override
  public void contributeToToolBar(IToolBarManager bar) {
    bar.add(
        new ZoomComboContributionItem(getPage(), "8888%") {
          /** GEF would blank the box while a view has the focus. */
          @Override
          public void setZoomManager(@Nullable ZoomManager ofActivePart) {
            IEditorPart editor = getPage().getActiveEditor();
            super.setZoomManager(
                editor instanceof GridEditor ? editor.getAdapter(ZoomManager.class) : null);
          }
        });
  }
}
