package org.skerry.editor.actions;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;

/** One group of the active editor's actions, for the menus in plugin.xml. */
public final class GroupItems extends CompoundContributionItem implements IExecutableExtension {
  private ActionTable.Group group = ActionTable.Group.VIEW;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    group = ActionTable.Group.valueOf(String.valueOf(data));
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IEditorPart editor = window == null ? null : window.getActivePage().getActiveEditor();
    ActionTable table = editor == null ? null : editor.getAdapter(ActionTable.class);
    return table == null
        ? new IContributionItem[0]
        : table.of(group).stream()
            .map(ActionContributionItem::new)
            .toArray(IContributionItem[]::new);
  }
}
