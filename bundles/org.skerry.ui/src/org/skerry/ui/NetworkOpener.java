package org.skerry.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.skerry.editor.EditorFiles;
import org.skerry.editor.NetworkEditor;
import org.skerry.editor.UnsavedInput;
import org.skerry.io.Formats;
import org.skerry.io.Imported;
import org.skerry.io.Input;
import org.skerry.model.files.FileProblem;
import org.skerry.ui.files.Importer;

/**
 * Opens a file of any format. One that is no .grid file becomes a network that is not saved yet.
 */
public final class NetworkOpener implements IEditorLauncher {
  @Override
  public void open(IPath file) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    window.getShell().getDisplay().asyncExec(() -> open(window, file.toFile().toPath()));
  }

  public static void open(IWorkbenchWindow window, Path file) {
    try {
      if (Formats.detect(Input.of(file)) == Formats.GRID) {
        EditorFiles.open(window.getActivePage(), file);
        return;
      }
      Optional<Imported> read =
          Importer.read(file, PlatformUI.getWorkbench().getProgressService()::busyCursorWhile);
      if (read.isPresent()) {
        UnsavedInput input =
            new UnsavedInput(read.get().grid(), file.resolveSibling(Importer.gridName(file)));
        window.getActivePage().openEditor(input, NetworkEditor.ID);
        Importer.showWarnings(window.getShell(), file, read.get());
      }
    } catch (FileProblem | PartInitException e) {
      MessageDialog.openError(window.getShell(), "Cannot Open", e.getMessage());
    }
  }
}
