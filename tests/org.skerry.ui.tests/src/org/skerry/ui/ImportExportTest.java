package org.skerry.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.skerry.io.Formats;
import org.skerry.model.query.Totals;
import org.skerry.ui.files.FileDrop;
import org.skerry.ui.files.Importer;
import org.skerry.ui.files.NetworksFolder;

class ImportExportTest extends InWorkbench {
  private static final String SCRIPT =
      "New Circuit.c basekv=11 bus1=a\nNew Line.l a b\nNew Load.x bus1=b kw=7\nDOScmd dir\n";

  @Test
  void aDroppedFileOpensByItsContentAndShowsWhatWasSkipped() throws Exception {
    FileDrop.install(Bench.window());
    Event drop = new Event();
    drop.data = new String[] {Files.writeString(folder.resolve("feeder.txt"), SCRIPT).toString()};
    ((DropTarget) Bench.window().getShell().getData(DND.DROP_TARGET_KEY))
        .notifyListeners(DND.Drop, drop);
    Bench.waitFor(() -> Bench.page().getActiveEditor() != null);
    assertEquals(7, Totals.of(new Diagram().grid).loadKw());
    assertTrue(
        Bench.find(Bench.dialog("Network Imported"), Text.class)
            .get(0)
            .getText()
            .contains("line 4: DOScmd is never run"));
  }

  @Test
  void aCancelledImportGivesNothing() throws Exception {
    NullProgressMonitor cancelled = new NullProgressMonitor();
    cancelled.setCanceled(true);
    Path file = Files.writeString(folder.resolve("feeder.dss"), SCRIPT);
    assertEquals(
        Optional.empty(), Importer.read(file, Optional.empty(), task -> task.run(cancelled)));
  }

  @Test
  void theExportWizardWritesThePlansIslandsAndSparesTheOriginal() throws Exception {
    Path original = Files.writeString(folder.resolve("lane.m"), "mine");
    openLane().partition();
    Shell wizard =
        Bench.wizard(
                PlatformUI.getWorkbench().getExportWizardRegistry(), "org.skerry.ui.exportNetwork")
            .getShell();
    Bench.press(wizard, "Finish");
    Bench.press(Bench.dialog("Network Exported"), "OK");
    assertEquals("mine", Files.readString(original));
    Totals written = Totals.of(Formats.read(folder.resolve("lane_export.m")).grid());
    assertEquals(200, written.loadKw());
    assertEquals(1, written.gridSources());
  }

  @Test
  void theNetworksProjectIsUtf8AndHasNoWarning() throws Exception {
    NetworksFolder.prepare(NetworksFolder.suggest(StructuredSelection.EMPTY).resolve("a.grid"));
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Networks");
    assertEquals("UTF-8", project.getDefaultCharset(false));
    assertEquals(0, project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO).length);
  }
}
