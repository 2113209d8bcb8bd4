package org.skerry.editor;

import org.eclipse.gef.ui.actions.ZoomComboContributionItem;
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
    bar.add(new ZoomComboContributionItem(getPage(), "8888%"));
  }
}
