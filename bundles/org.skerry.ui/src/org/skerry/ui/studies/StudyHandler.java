package org.skerry.ui.studies;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.skerry.editor.NetworkEditor;
import org.skerry.ui.NetworkHandler;

/** Starts the study that plugin.xml names after the class. */
public final class StudyHandler extends NetworkHandler implements IExecutableExtension {
  private StudyKind kind = StudyKind.ADEQUACY;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    kind = StudyKind.valueOf(String.valueOf(data));
  }

  @Override
  protected void run(NetworkEditor editor) {
    kind.start(editor);
  }
}
