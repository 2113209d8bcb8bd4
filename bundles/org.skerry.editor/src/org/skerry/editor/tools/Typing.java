package org.skerry.editor.tools;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;

/** Text fields inside the editor. */
public final class Typing {
  private Typing() {}

  /**
   * While the field has the focus, Delete, Undo and the clipboard are its own, not the diagram's.
   */
  public static void keepKeys(Text field) {
    IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
    field.addListener(SWT.FocusIn, event -> bindings.setKeyFilterEnabled(false));
    field.addListener(SWT.FocusOut, event -> bindings.setKeyFilterEnabled(true));
    field.addListener(SWT.Dispose, event -> bindings.setKeyFilterEnabled(true));
  }
}
