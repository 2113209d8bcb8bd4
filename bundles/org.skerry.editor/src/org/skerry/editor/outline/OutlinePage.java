package org.skerry.editor.outline;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.skerry.editor.NetworkEditor;
import org.skerry.editor.actions.ActionTable;
import org.skerry.editor.canvas.DiagramViewer;

/** The thumbnail above the tree. */
public final class OutlinePage extends Page implements IContentOutlinePage {
  private final NetworkEditor editor;
  private final DiagramViewer viewer;
  private @Nullable SashForm split;

  public OutlinePage(NetworkEditor editor, DiagramViewer viewer) {
    this.editor = editor;
    this.viewer = viewer;
  }

  @Override
  public void createControl(Composite parent) {
    SashForm both = new SashForm(parent, SWT.VERTICAL);
    split = both;
    new Thumbnail(both, viewer).follow();
    new NetworkTree(both, editor).follow();
    both.setWeights(2, 3);
    ActionTable.shareHistory(editor.getAdapter(ActionTable.class), getSite().getActionBars());
  }

  @Override
  public @Nullable Control getControl() {
    return split;
  }

  @Override
  public void setFocus() {
    if (split != null) {
      split.setFocus();
    }
  }

  @Override
  public ISelection getSelection() {
    return viewer.getSelection();
  }

  @Override
  public void setSelection(ISelection selection) {
    viewer.setSelection(selection);
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    viewer.addSelectionChangedListener(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    viewer.removeSelectionChangedListener(listener);
  }
}
