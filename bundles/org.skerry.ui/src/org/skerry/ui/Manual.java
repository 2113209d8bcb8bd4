package org.skerry.ui;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;
import org.skerry.editor.EditorFiles;

/** Opens the manual, which the build makes from docs/, in the planner's web browser. */
public final class Manual extends AbstractHandler {
  private static final String TITLE = "Skerry Manual";
  private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    String page = event.getParameter("page");
    open(HandlerUtil.getActiveWorkbenchWindow(event), page == null ? "index" : page);
    return null;
  }

  /** The page is named like its file in docs/. */
  public static void open(IWorkbenchWindow window, String page) {
    try {
      Path file = folder().resolve(page + ".html");
      if (!Program.launch(file.toString())
          && MessageDialog.openQuestion(
              window.getShell(),
              TITLE,
              "No web browser could be started for "
                  + file
                  + ".\n\nShow the manual here, as plain text?")) {
        window
            .getActivePage()
            .openEditor(EditorFiles.inputFor(file.resolveSibling("manual.txt")), TEXT_EDITOR);
      }
    } catch (IOException | PartInitException e) {
      MessageDialog.openError(
          window.getShell(), TITLE, "The manual cannot be opened: " + e.getMessage());
    }
  }

  /** Unpacks it from the bundle when first asked. */
  static Path folder() throws IOException {
    URL packed = FrameworkUtil.getBundle(Manual.class).getEntry("src-gen/manual/");
    if (packed == null) {
      throw new IOException("this build has none");
    }
    return IPath.fromOSString(FileLocator.toFileURL(packed).getPath()).toPath();
  }
}
