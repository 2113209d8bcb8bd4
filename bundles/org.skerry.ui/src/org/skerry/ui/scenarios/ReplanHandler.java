package org.skerry.ui.scenarios;

import org.skerry.editor.NetworkEditor;
import org.skerry.ui.NetworkHandler;
import org.skerry.ui.partition.Partitioning;

/** The editor asks for this after an edit, when replanning is switched on. */
public final class ReplanHandler extends NetworkHandler {
  @Override
  protected void run(NetworkEditor editor) {
    Partitioning.replan(editor);
  }
}
