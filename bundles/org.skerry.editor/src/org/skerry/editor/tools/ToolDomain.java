package org.skerry.editor.tools;

import java.util.function.Consumer;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;

/** Holds the tool in hand, and tells the palette when that changes. */
public final class ToolDomain extends EditDomain {
  /** Null while GEF's constructor loads the first tool. */
  private @Nullable Consumer<ToolKind> listener;

  public void setListener(Consumer<ToolKind> listener) {
    this.listener = listener;
  }

  /** A tool that is kept stays in hand after it has made something. */
  public void pick(ToolKind kind, boolean kept) {
    AbstractTool tool = kind.tool().get();
    if (kept) {
      tool.setUnloadWhenFinished(false);
    }
    setActiveTool(tool);
    if (listener != null) {
      listener.accept(kind);
    }
  }

  @Override
  public void loadDefaultTool() {
    pick(ToolKind.SELECT, false);
  }

  /** Letters pick tools whichever is in hand; capitals keep them. */
  @Override
  public void keyDown(org.eclipse.swt.events.KeyEvent event, EditPartViewer viewer) {
    boolean plain = (event.stateMask & ~SWT.SHIFT & (SWT.MODIFIER_MASK | SWT.BUTTON_MASK)) == 0;
    for (ToolKind kind : ToolKind.ALL) {
      if (plain && kind.key() == Character.toLowerCase(event.character)) {
        pick(kind, event.stateMask == SWT.SHIFT);
        return;
      }
    }
    super.keyDown(event, viewer);
  }
}
