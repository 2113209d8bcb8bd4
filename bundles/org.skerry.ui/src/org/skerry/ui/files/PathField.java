package org.skerry.ui.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A row of a wizard page: a label, a path and a Browse button. */
final class PathField {
  private final Text text;

  PathField(Composite parent, String label, int dialogStyle, String pattern, Runnable changed) {
    new Label(parent, SWT.NONE).setText(label);
    text = new Text(parent, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(420, SWT.DEFAULT)
        .applyTo(text);
    text.addModifyListener(event -> changed.run());
    Composite buttons = new Composite(parent, SWT.NONE);
    buttons.setLayout(new FillLayout());
    Button browse = new Button(buttons, SWT.PUSH);
    browse.setText("Browse…");
    browse.addListener(SWT.Selection, event -> browse(dialogStyle, pattern));
    if (dialogStyle == SWT.OPEN) {
      Button folder = new Button(buttons, SWT.PUSH);
      folder.setText("Folder…");
      folder.addListener(SWT.Selection, event -> browseFolder());
    }
  }

  private void browseFolder() {
    String chosen = new DirectoryDialog(text.getShell()).open();
    if (chosen != null) {
      text.setText(chosen);
    }
  }

  private void browse(int style, String pattern) {
    FileDialog dialog = new FileDialog(text.getShell(), style);
    dialog.setFilterExtensions(new String[] {pattern, "*"});
    path()
        .ifPresent(
            file -> {
              dialog.setFilterPath(String.valueOf(file.getParent()));
              dialog.setFileName(String.valueOf(file.getFileName()));
            });
    String chosen = dialog.open();
    if (chosen != null) {
      text.setText(chosen);
    }
  }

  /** As typed, less the quotes that a file manager adds. Empty when it is no path. */
  Optional<Path> path() {
    String typed =
        text.getText()
            .strip()
            .replaceAll("^\"|\"$", "")
            .replaceFirst("^~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home")));
    try {
      return Optional.of(Path.of(typed))
          .filter(path -> !typed.isEmpty() && path.getFileName() != null);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  void set(Path file) {
    text.setText(file.toString());
    text.setSelection(text.getCharCount());
  }
}
