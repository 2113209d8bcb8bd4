package org.skerry.editor;

import java.util.Optional;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** The system's clipboard. */
public final class Clipboards {
  private Clipboards() {}

  public static void put(Object content, Transfer kind) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {content}, new Transfer[] {kind});
    clipboard.dispose();
  }

  public static Optional<Object> get(Transfer kind) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object content = clipboard.getContents(kind);
    clipboard.dispose();
    return Optional.ofNullable(content);
  }
}
