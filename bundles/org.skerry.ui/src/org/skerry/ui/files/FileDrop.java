package org.skerry.ui.files;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchWindow;
import org.skerry.ui.NetworkOpener;

/**
 * Opens the files and folders that are dropped on a window as networks, whatever they are called.
 * The IDE would go by their extensions, and show a .json or .csv file as text.
 */
public final class FileDrop {
  private FileDrop() {}

  public static void install(IWorkbenchWindow window) {
    Shell shell = window.getShell();
    if (shell.getData(DND.DROP_TARGET_KEY) == null) {
      DropTarget anywhere = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
      anywhere.setTransfer(FileTransfer.getInstance());
      anywhere.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
      anywhere.addListener(DND.DragOperationChanged, event -> event.detail = DND.DROP_COPY);
    }
    Listener filter = event -> take(event, window);
    Display display = shell.getDisplay();
    display.addFilter(DND.Drop, filter);
    shell.addListener(SWT.Dispose, event -> display.removeFilter(DND.Drop, filter));
  }

  /** A tree, such as the Project Explorer, keeps its own meaning of a drop. */
  private static void take(Event event, IWorkbenchWindow window) {
    if (event.widget instanceof DropTarget target
        && target.getControl().getShell() == window.getShell()
        && !(target.getControl() instanceof Tree)
        && event.data instanceof String[] names) {
      event.type = SWT.None;
      // Anything but a copy could make the file manager delete the file.
      event.detail = DND.DROP_COPY;
      window
          .getShell()
          .getDisplay()
          .asyncExec(
              () ->
                  Arrays.stream(names).forEach(name -> NetworkOpener.open(window, Path.of(name))));
    }
  }
}
