package org.skerry.workbench;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.skerry.editor.EditorFiles;
import org.skerry.editor.files.Recovery;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.SafeFiles;
import org.skerry.ui.NetworkOpener;
import org.skerry.ui.files.FileDrop;
import org.skerry.ui.files.NetworksFolder;

/** Opens the file that the launcher names, or the example when nothing else is open. */
public final class Startup implements IStartup {
  private static final String EXAMPLE = "town.grid";
  private static final String STARTED = "started";

  @Override
  public void earlyStartup() {
    PlatformUI.getWorkbench().getDisplay().asyncExec(Startup::start);
  }

  private static void start() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.skerry.workbench");
    if (!preferences.getBoolean(STARTED, false)) {
      preferences.putBoolean(STARTED, true);
      window
          .getActivePage()
          .hideActionSet("org.eclipse.ui.edit.text.actionSet.annotationNavigation");
      Rectangle screen = window.getShell().getMonitor().getClientArea();
      window
          .getShell()
          .setBounds(
              screen.x, screen.y, Math.min(screen.width, 1920), Math.min(screen.height, 1200));
    }
    FileDrop.install(window);
    Recovery.pending().forEach(file -> recover(window, file));
    String named = System.getProperty("skerry.open", "");
    if (!named.isEmpty()) {
      NetworkOpener.open(window, Path.of(named).toAbsolutePath());
    } else if (window.getActivePage().getEditorReferences().length == 0) {
      try {
        NetworkOpener.open(window, example());
      } catch (FileProblem e) {
        MessageDialog.openError(window.getShell(), "Cannot Open the Example", e.getMessage());
      }
    }
  }

  private static void recover(IWorkbenchWindow window, Path file) {
    try {
      EditorFiles.open(window.getActivePage(), file);
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  /** The planner's own copy, made once. */
  private static Path example() throws FileProblem {
    Path file = NetworksFolder.suggest(StructuredSelection.EMPTY).resolve(EXAMPLE);
    NetworksFolder.prepare(file);
    if (!Files.exists(file)) {
      SafeFiles.write(
          file,
          out -> {
            try (InputStream shipped = Startup.class.getResourceAsStream("/examples/" + EXAMPLE)) {
              shipped.transferTo(out);
            }
          });
    }
    return file;
  }
}
