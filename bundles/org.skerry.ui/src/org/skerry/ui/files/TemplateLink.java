package org.skerry.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.skerry.io.Formats;
import org.skerry.io.tables.TableFormat;
import org.skerry.model.files.FileProblem;

/** Offers tables to fill in, to a planner who has no file of any format. */
final class TemplateLink {
  private TemplateLink() {}

  /** {@code written} hears of the new file. */
  static void create(Composite parent, Consumer<Path> written) {
    Link link = new Link(parent, SWT.WRAP);
    link.setText("No such file? <a>Save a template</a> and fill it in with a spreadsheet program.");
    GridDataFactory.fillDefaults().span(3, 1).indent(0, 12).applyTo(link);
    link.addListener(SWT.Selection, event -> save(link.getShell()).ifPresent(written));
  }

  private static Optional<Path> save(Shell shell) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Save a Template");
    dialog.setFilterExtensions(new String[] {"*.xlsx;*.csv"});
    dialog.setFileName("network.xlsx");
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return Optional.empty();
    }
    try {
      Path file = Path.of(chosen);
      if (!(Formats.of(file) instanceof TableFormat tables)) {
        throw new FileProblem(file, "a template is an .xlsx or .csv file");
      }
      tables.writeTemplate(file);
      return Optional.of(file);
    } catch (FileProblem e) {
      MessageDialog.openError(
          shell, "Cannot Save the Template", LegacyActionTools.escapeMnemonics(e.getMessage()));
      return Optional.empty();
    }
  }
}
