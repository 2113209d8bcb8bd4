package org.skerry.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.GridFile;

/** Loads and saves an editor's network, and asks before it overwrites what it has not seen. */
final class DocumentStore {
  private long seenModified;

  Grid load(IEditorInput input) throws FileProblem {
    if (input instanceof UnsavedInput unsaved) {
      return unsaved.grid();
    }
    Path file = EditorFiles.pathOf(input);
    seenModified = file.toFile().lastModified();
    return GridFile.load(file);
  }

  /**
   * Returns the input of the saved file; nothing when the planner cancelled or was told why not.
   */
  Optional<IEditorInput> save(Shell shell, Grid grid, IEditorInput input, boolean askForName) {
    try {
      Path current = EditorFiles.pathOf(input);
      Path file = askForName ? chooseFile(shell, current) : current;
      if (file == null || !askForName && !mayOverwrite(shell, file)) {
        return Optional.empty();
      }
      GridFile.save(grid, file);
      seenModified = file.toFile().lastModified();
      return Optional.of(EditorFiles.inputFor(file));
    } catch (FileProblem e) {
      MessageDialog.openError(
          shell,
          "Not Saved",
          e.getMessage()
              + "\n\n"
              + "Your changes are still in the editor. Use File > Save As to keep them elsewhere.");
      return Optional.empty();
    }
  }

  private boolean mayOverwrite(Shell shell, Path file) {
    return !Files.exists(file)
        || file.toFile().lastModified() == seenModified
        || MessageDialog.openQuestion(
            shell,
            "File Changed",
            file + " has changed on disk since it was opened. Overwrite it?");
  }

  private static @Nullable Path chooseFile(Shell shell, Path suggestion) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Save Network As");
    dialog.setFilterExtensions(new String[] {"*." + GridFile.EXTENSION});
    dialog.setFilterPath(String.valueOf(suggestion.toAbsolutePath().getParent()));
    dialog.setFileName(String.valueOf(suggestion.getFileName()));
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return null;
    }
    Path file = EditorFiles.withExtension(Path.of(chosen));
    // The dialog has only asked about the name as typed.
    boolean unasked = !file.equals(Path.of(chosen)) && Files.exists(file);
    return unasked && !MessageDialog.openQuestion(shell, "File Exists", "Replace " + file + "?")
        ? null
        : file;
  }
}
