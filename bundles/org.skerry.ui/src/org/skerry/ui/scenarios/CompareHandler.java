package org.skerry.ui.scenarios;

/** Grid > Compare Plans. */
public final class CompareHandler extends NetworkHandler {
  @Override
  protected void run(NetworkEditor editor) {
    CompareDialog.open(editor, List.of(Plans.currentScenario(editor.stage().document().grid())));
  }
}
