package org.skerry.ui.files;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.skerry.io.Exported;
import org.skerry.io.Imported;
import org.skerry.model.query.Totals;
import org.skerry.model.query.Words;

/** What a read or a write came to, and its warnings. It stays open while the planner works. */
public final class SummaryDialog extends Dialog {
  private final String title;
  private final String summary;
  private final String heading;
  private final List<String> warnings;

  private SummaryDialog(
      Shell parent, String title, String summary, String heading, List<String> warnings) {
    super(parent);
    this.title = title;
    this.summary = summary;
    this.heading = heading;
    this.warnings = warnings;
    setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  /** It closes with the network's editor. */
  public static void showImport(IEditorPart editor, Path file, Imported imported) {
    Totals totals = Totals.of(imported.grid());
    String summary =
        file.getFileName() + " (" + imported.format().label() + ")\n\n" + totals.summary() + ".";
    if (totals.genKw() + totals.storageKw() == 0) {
      summary +=
          "\n\nIt has no local generation or storage. Add some from the palette to plan islands.";
    }
    SummaryDialog dialog =
        new SummaryDialog(
            editor.getSite().getShell(),
            "Network Imported",
            summary,
            "skipped or assumed",
            imported.warnings());
    dialog.open();
    IWorkbenchPage page = editor.getSite().getPage();
    IPartListener2 closer =
        new IPartListener2() {
          @Override
          public void partClosed(IWorkbenchPartReference part) {
            if (part.getPart(false) == editor) {
              dialog.close();
            }
          }
        };
    page.addPartListener(closer);
    dialog.getShell().addListener(SWT.Dispose, event -> page.removePartListener(closer));
  }

  static void showExport(Shell parent, Exported exported) {
    List<Path> files = exported.files();
    String summary =
        files.size() == 1
            ? "Wrote " + files.get(0) + "."
            : "Wrote "
                + files.size()
                + " files, from "
                + files.get(0)
                + " to "
                + files.get(files.size() - 1).getFileName()
                + ".";
    new SummaryDialog(
            parent, "Network Exported", summary, "changed or left out", exported.warnings())
        .open();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    int width = convertWidthInCharsToPixels(warnings.isEmpty() ? 70 : 100);
    Label label = new Label(area, SWT.WRAP);
    String next =
        warnings.isEmpty() ? "Nothing was " + heading + "." : Words.capitalised(heading) + ":";
    label.setText(LegacyActionTools.escapeMnemonics(summary + "\n\n" + next));
    GridDataFactory.fillDefaults().grab(true, false).hint(width, SWT.DEFAULT).applyTo(label);
    if (!warnings.isEmpty()) {
      Text list = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY);
      list.setText("• " + String.join("\n• ", warnings));
      int height =
          Math.min(list.computeSize(width, SWT.DEFAULT).y, convertHeightInCharsToPixels(16));
      GridDataFactory.fillDefaults().grab(true, true).hint(width, height).applyTo(list);
    }
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.OK_LABEL, true).setFocus();
  }
}
