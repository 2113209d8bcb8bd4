package org.skerry.ui;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;
import org.skerry.editor.Deferred;
import org.skerry.editor.NetworkEditor;
import org.skerry.editor.actions.ActionTable;

/** A view of the network on top. Undo and the Properties view go on working from within it. */
public abstract class NetworkView extends ViewPart implements IPartListener2 {
  private final IPropertyListener inputs = (source, property) -> changed();
  private final Runnable stageListener = this::changed;
  private @Nullable NetworkEditor followed;
  private @Nullable Deferred refresher;

  /** Returns the control that takes the focus and is painted whenever the view is in sight. */
  protected abstract Control createContent(Composite parent);

  /** Called soon after any change, and only while the view can be seen. */
  protected abstract void refresh();

  /** Empty unless a network is open on top. */
  protected final Optional<NetworkEditor> editor() {
    NetworkEditor editor = followed;
    return editor != null && editor.document().isPresent() ? Optional.of(editor) : Optional.empty();
  }

  @Override
  public final void createPartControl(Composite parent) {
    refresher = new Deferred(createContent(parent), this::refresh);
    getSite().getPage().addPartListener(this);
    follow(getSite().getPage().getActiveEditor());
  }

  @Override
  public void setFocus() {
    if (refresher != null) {
      refresher.control().setFocus();
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    partBroughtToTop(part);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart top && top != followed) {
      follow(top);
    }
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    changed();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (part.getPart(false) == followed) {
      follow(null);
    }
  }

  private void follow(@Nullable IEditorPart part) {
    release();
    if (part instanceof NetworkEditor editor) {
      followed = editor;
      editor.stage().addListener(stageListener);
      editor.addPropertyListener(inputs);
    }
    ActionTable.shareHistory(
        part instanceof NetworkEditor ? part.getAdapter(ActionTable.class) : null,
        getViewSite().getActionBars());
    changed();
  }

  private void release() {
    NetworkEditor editor = followed;
    if (editor != null) {
      editor.stage().removeListener(stageListener);
      editor.removePropertyListener(inputs);
    }
    followed = null;
  }

  private void changed() {
    if (refresher != null) {
      refresher.run();
    }
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type == IContributedContentsView.class
        ? type.cast((IContributedContentsView) () -> followed)
        : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    release();
    getSite().getPage().removePartListener(this);
    super.dispose();
  }
}
