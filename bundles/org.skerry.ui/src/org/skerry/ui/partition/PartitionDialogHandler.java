package org.skerry.ui.partition;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.skerry.editor.NetworkEditor;

/** Grid > Partition With Options. */
public final class PartitionDialogHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof NetworkEditor editor
        && editor.document().isPresent()) {
      new PartitionDialog(editor).open();
    }
    return null;
  }
}
