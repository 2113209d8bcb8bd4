package org.skerry.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.skerry.io.Imported;
import org.skerry.model.files.FileProblem;

/** File > Import Network. */
public final class ImportNetworkWizard extends NetworkWizard implements IImportWizard {
  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Import Network");
    setNeedsProgressMonitor(true);
    String description =
        "Read OpenDSS, pandapower, MATPOWER, PSS/E, CGMES, SimBench, or your own tables in Excel or"
            + " CSV, and save the network as a .grid file.";
    addPage(
        new NetworkPage("Import Network", description, NetworksFolder.suggest(selection), true));
  }

  @Override
  boolean create(Path target) throws FileProblem, PartInitException {
    Path source = page().source().orElseThrow();
    Optional<Imported> read =
        Importer.read(source, page().format(), task -> getContainer().run(true, true, task));
    if (read.isPresent()) {
      SummaryDialog.showImport(saveAndOpen(read.get().grid(), target), source, read.get());
    }
    return read.isPresent();
  }
}
