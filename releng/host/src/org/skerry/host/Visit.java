package org.skerry.host;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Opens the file in {@code host.open}, picks Grid > Partition, saves and quits, and says so. */
public final class Visit implements IStartup {
  private static final int PAUSE_MILLISECONDS = 1000;
  private static final int MOST_TRIES = 120;

  private final IWorkbench workbench = PlatformUI.getWorkbench();

  @Override
  public void earlyStartup() {
    workbench.getDisplay().asyncExec(this::open);
  }

  private void open() {
    IWorkbenchWindow window = workbench.getWorkbenchWindows()[0];
    System.out.println("Grid menu at the start: " + partitionItem(window).isPresent());
    try {
      Path file = Path.of(System.getProperty("host.open"));
      IEditorPart editor =
          IDE.openEditorOnFileStore(
              window.getActivePage(), EFS.getLocalFileSystem().getStore(file.toUri()));
      System.out.println("Opened in: " + editor.getSite().getId());
      partition(window, editor, 0);
    } catch (PartInitException e) {
      System.out.println(e);
      workbench.close();
    }
  }

  /** The editor reads its file in the background, and until then the command does nothing. */
  private void partition(IWorkbenchWindow window, IEditorPart editor, int tries) {
    if (editor.isDirty() || tries == MOST_TRIES) {
      System.out.println("Partitioned: " + editor.isDirty());
      editor.doSave(new NullProgressMonitor());
      workbench.close();
      return;
    }
    if (Job.getJobManager().isIdle()) {
      partitionItem(window).ifPresent(item -> item.notifyListeners(SWT.Selection, new Event()));
    }
    workbench
        .getDisplay()
        .timerExec(PAUSE_MILLISECONDS, () -> partition(window, editor, tries + 1));
  }

  private static Optional<MenuItem> partitionItem(IWorkbenchWindow window) {
    return item(window.getShell().getMenuBar(), "Grid")
        .flatMap(grid -> item(grid.getMenu(), "Partition"));
  }

  private static Optional<MenuItem> item(Menu menu, String label) {
    menu.notifyListeners(SWT.Show, new Event());
    return Stream.of(menu.getItems())
        .filter(item -> item.getText().replace("&", "").split("\t")[0].equals(label))
        .findFirst();
  }
}
