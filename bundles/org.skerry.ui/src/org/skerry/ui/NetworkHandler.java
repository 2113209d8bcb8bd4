package org.skerry.ui;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.skerry.editor.NetworkEditor;

/** A command on the network that is open on top. */
public abstract class NetworkHandler extends AbstractHandler {
  protected abstract void run(NetworkEditor editor);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof NetworkEditor editor
        && editor.document().isPresent()) {
      run(editor);
    }
    return null;
  }
}
