package org.skerry.ui.partition;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.skerry.editor.NetworkEditor;
import org.skerry.model.change.Plans;
import org.skerry.planning.Settings;

/** Grid > Partition. */
public final class PartitionHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof NetworkEditor editor) {
      editor
          .document()
          .ifPresent(
              document ->
                  PartitionJob.start(
                      editor, document, Plans.currentScenario(document.grid()), Settings.DEFAULT));
    }
    return null;
  }
}
