package org.skerry.editor.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for a file to write, and sees that its name has a fitting extension. */
public final class SaveDialog {
  private SaveDialog() {}

  public static Optional<Path> ask(
      Shell shell, String title, Path suggestion, List<String> extensions) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterExtensions(
        extensions.stream().map(extension -> "*." + extension).toArray(String[]::new));
    dialog.setFilterPath(String.valueOf(suggestion.toAbsolutePath().getParent()));
    dialog.setFileName(String.valueOf(suggestion.getFileName()));
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return Optional.empty();
    }
    if (extensions.stream()
        .anyMatch(extension -> chosen.toLowerCase(Locale.ROOT).endsWith("." + extension))) {
      return Optional.of(Path.of(chosen));
    }
    Path file = Path.of(chosen + "." + extensions.get(Math.max(0, dialog.getFilterIndex())));
    // The dialog has only asked about the name as typed.
    boolean wanted =
        !Files.exists(file)
            || MessageDialog.openQuestion(shell, "File Exists", "Replace " + file + "?");
    return wanted ? Optional.of(file) : Optional.empty();
  }
}
