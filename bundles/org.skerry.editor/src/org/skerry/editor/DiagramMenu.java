package org.skerry.editor;

import org.eclipse.gef.ContextMenuProvider;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.gef.ui.actions.GEFActionConstants;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;

/** The context menu. Other bundles add to its group "grid". */
final class DiagramMenu extends ContextMenuProvider {
  private final ActionRegistry actions;

  DiagramMenu(EditPartViewer viewer, ActionRegistry actions) {
    super(viewer);
    this.actions = actions;
  }

  @Override
  public void buildContextMenu(IMenuManager menu) {
    menu.add(new GroupMarker("grid"));
    group(menu, ActionFactory.UNDO.getId(), ActionFactory.REDO.getId());
    group(menu, ActionFactory.DELETE.getId());
    group(menu, GEFActionConstants.ZOOM_IN, GEFActionConstants.ZOOM_OUT);
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private void group(IMenuManager menu, String... ids) {
    menu.add(new Separator());
    for (String id : ids) {
      menu.add(actions.getAction(id));
    }
  }
}
