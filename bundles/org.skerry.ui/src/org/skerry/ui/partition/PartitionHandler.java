package org.skerry.ui.partition;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.skerry.editor.NetworkEditor;
import org.skerry.model.change.Plans;

/** Grid > Partition, which starts at once with the settings last used. */
public final class PartitionHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof NetworkEditor editor) {
      editor
          .document()
          .ifPresent(
              document -> Partitioning.start(editor, Plans.currentScenario(document.grid())));
    }
    return null;
  }
}
