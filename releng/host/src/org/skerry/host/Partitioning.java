package org.skerry.host;

import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;

/** Opens a network, picks Grid > Partition, saves and quits, and says so. */
final class Partitioning {
  private static final int PAUSE_MILLISECONDS = 500;
  private static final int MOST_TRIES = 600;

  private final IWorkbenchWindow window;

  Partitioning(IWorkbenchWindow window) {
    this.window = window;
  }

  void start(Path file) {
    try {
      IEditorPart editor =
          IDE.openEditorOnFileStore(
              window.getActivePage(), EFS.getLocalFileSystem().getStore(file.toUri()));
      System.out.println("Opened in: " + editor.getSite().getId());
      partition(editor, 0);
    } catch (PartInitException e) {
      System.out.println(e);
      window.getWorkbench().close();
    }
  }

  /** The editor reads its file in the background, and until then the command does nothing. */
  private void partition(IEditorPart editor, int tries) {
    boolean idle = Job.getJobManager().isIdle();
    if (idle && editor.isDirty() || tries == MOST_TRIES) {
      System.out.println("Partitioned: " + editor.isDirty());
      editor.doSave(new NullProgressMonitor());
      window.getWorkbench().close();
      return;
    }
    if (idle) {
      Menus.pick(window, "Grid", "Partition");
    }
    window
        .getShell()
        .getDisplay()
        .timerExec(PAUSE_MILLISECONDS, () -> partition(editor, tries + 1));
  }
}
