package org.skerry.editor.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.skerry.editor.GridDocument;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.GridFile;
import org.skerry.model.files.SafeFiles;

/** Saves a network, asks before it overwrites what it has not seen, and keeps the last version. */
record Saver(Shell shell, GridDocument document) {
  /** Returns the saved file; nothing when the planner cancelled or was told why not. */
  Optional<Path> save(Path current, FileStamp seen, boolean askForName) {
    Path file = askForName ? chooseFile(current) : current;
    if (file == null || !askForName && !mayOverwrite(file, seen)) {
      return Optional.empty();
    }
    Optional<String> failure =
        Waiting.on(document, "Saving " + file.getFileName(), grid -> write(grid, file));
    failure.ifPresent(
        why ->
            MessageDialog.openError(
                shell,
                "Not Saved",
                why
                    + "\n\n"
                    + "Your changes are still in the editor. Use File > Save As to keep them"
                    + " elsewhere."));
    return failure.isPresent() ? Optional.empty() : Optional.of(file);
  }

  private static Optional<String> write(Grid grid, Path file) {
    try {
      byte[] before =
          Files.isRegularFile(file) && file.toFile().length() > 0
              ? SafeFiles.read(file)
              : new byte[0];
      GridFile.save(grid, file);
      backUp(before, file);
      return Optional.empty();
    } catch (FileProblem e) {
      return Optional.of(e.getMessage());
    }
  }

  /** After the save, so that a nearly full disk is spent on the file itself. */
  private static void backUp(byte[] before, Path file) {
    try {
      if (before.length > 0) {
        SafeFiles.write(file.resolveSibling(file.getFileName() + ".bak"), out -> out.write(before));
      }
    } catch (FileProblem e) {
      ILog.get().warn("Saved without a backup. " + e.getMessage());
    }
  }

  private boolean mayOverwrite(Path file, FileStamp seen) {
    return !Files.exists(file)
        || FileStamp.of(file).equals(seen)
        || MessageDialog.openQuestion(
            shell,
            "File Changed",
            file + " has changed on disk since it was opened. Overwrite it?");
  }

  private @Nullable Path chooseFile(Path suggestion) {
    return SaveDialog.ask(shell, "Save Network As", suggestion, List.of(GridFile.EXTENSION))
        .orElse(null);
  }
}
