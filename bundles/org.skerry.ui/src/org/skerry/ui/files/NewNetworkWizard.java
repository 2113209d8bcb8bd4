package org.skerry.ui.files;

import java.nio.file.Path;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.skerry.io.Report;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.files.FileProblem;

/** File > New > Network. */
public final class NewNetworkWizard extends NetworkWizard implements INewWizard {
  public static final String ID = "org.skerry.ui.newNetwork";

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Network");
    addPage(
        new NetworkPage(
            "New Network", "Start an empty diagram.", NetworksFolder.suggest(selection), false));
  }

  @Override
  boolean create(Path target) throws FileProblem, PartInitException {
    Grid grid = GridFactory.eINSTANCE.createGrid();
    grid.setName(new Report(target).baseName());
    saveAndOpen(grid, target);
    return true;
  }
}
