package org.skerry.editor.properties;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.skerry.editor.NetworkEditor;
import org.skerry.editor.actions.ActionTable;

/** The selection's fields as forms, one tab for each category. */
public final class PropertiesPage extends Page implements IPropertySheetPage {
  private final NetworkEditor editor;
  private @Nullable Composite area;

  public PropertiesPage(NetworkEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    Composite created = new Composite(parent, SWT.NONE);
    area = created;
    Forms forms = new Forms(created, editor.stage());
    editor.stage().addListener(created, forms::refresh);
    forms.refresh();
  }

  @Override
  public void setActionBars(IActionBars bars) {
    ActionTable.shareHistory(editor.getAdapter(ActionTable.class), bars);
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    // The forms follow the editor itself, whichever of its views has the focus.
  }

  @Override
  public @Nullable Control getControl() {
    return area;
  }

  @Override
  public void setFocus() {
    if (area != null) {
      area.setFocus();
    }
  }
}
