package org.skerry.ui.scenarios;

import java.util.List;
import org.skerry.editor.NetworkEditor;
import org.skerry.model.change.Plans;
import org.skerry.ui.NetworkHandler;

/** Grid > Compare Plans. */
public final class CompareHandler extends NetworkHandler {
  @Override
  protected void run(NetworkEditor editor) {
    CompareDialog.open(editor, List.of(Plans.currentScenario(editor.stage().document().grid())));
  }
}
