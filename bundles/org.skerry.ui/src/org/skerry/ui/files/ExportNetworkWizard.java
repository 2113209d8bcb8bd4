package org.skerry.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.skerry.editor.EditorFiles;
import org.skerry.editor.NetworkEditor;
import org.skerry.editor.files.Waiting;
import org.skerry.io.Export;
import org.skerry.io.Exported;
import org.skerry.io.Format;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;

/** File > Export Network: writes the network of the editor on top, saved or not. */
public final class ExportNetworkWizard extends Wizard implements IExportWizard {
  private Optional<Grid> network = Optional.empty();

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Export Network");
    setNeedsProgressMonitor(true);
    setDialogSettings(
        DialogSettings.getOrCreateSection(
            PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass()))
                .getDialogSettings(),
            "exportNetwork"));
    Path home = NetworksFolder.suggest(selection).resolve("network");
    if (workbench.getActiveWorkbenchWindow().getActivePage().getActiveEditor()
        instanceof NetworkEditor editor) {
      // A copy, since a running search may still change the editor's.
      network = editor.document().map(Waiting::copy);
      try {
        home = EditorFiles.pathOf(editor.getEditorInput());
      } catch (FileProblem notLocal) {
        home = home.resolveSibling(editor.getEditorInput().getName());
      }
    }
    addPage(new ExportPage(network, home));
  }

  @Override
  public boolean performFinish() {
    ExportPage page = (ExportPage) getStartingPage();
    Path file = page.target().orElseThrow();
    Format format = page.format();
    Export export = page.export();
    Path first = export == Export.EACH_ISLAND ? Export.numbered(file, 1) : file;
    String question = LegacyActionTools.escapeMnemonics(first + " exists already. Replace it?");
    if (Files.exists(first) && !MessageDialog.openQuestion(getShell(), "Replace", question)) {
      return false;
    }
    try {
      NetworksFolder.prepare(file);
      Optional<Exported> written =
          FileTask.run(
              "Writing",
              file,
              task -> getContainer().run(true, true, task),
              watcher -> export.write(network.orElseThrow(), file, format, watcher));
      if (written.isPresent()) {
        page.remember();
        // Lets the Project Explorer see them.
        written.get().files().forEach(EditorFiles::inputFor);
        SummaryDialog.showExport((Shell) getShell().getParent(), written.get());
      }
      return written.isPresent();
    } catch (FileProblem e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }
}
