package org.skerry.ui.files;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.swt.widgets.Shell;
import org.skerry.io.Formats;
import org.skerry.io.Imported;
import org.skerry.io.Report;
import org.skerry.layout.Layout;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.GridFile;
import org.skerry.model.query.Totals;

/** Reads and lays out a network off the UI thread. */
public final class Importer {
  private static final int MOST_SHOWN = 12;

  /** Something that shows progress while it runs a task. */
  public interface Runner {
    void run(IRunnableWithProgress task) throws InvocationTargetException, InterruptedException;
  }

  private Importer() {}

  /** Empty when the planner cancelled. */
  public static Optional<Imported> read(Path file, Runner runner) throws FileProblem {
    List<Imported> result = new ArrayList<>();
    try {
      runner.run(monitor -> result.add(readAndPlace(file, monitor)));
      return Optional.of(result.get(0));
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof FileProblem problem) {
        throw problem;
      }
      ILog.get().error("Reading " + file + " failed", e.getCause());
      throw new FileProblem(file, "internal error: " + e.getCause());
    } catch (InterruptedException e) {
      return Optional.empty();
    }
  }

  private static Imported readAndPlace(Path file, IProgressMonitor monitor)
      throws InvocationTargetException {
    SubMonitor progress = SubMonitor.convert(monitor, "Reading " + file.getFileName(), 2);
    try {
      Imported imported = Formats.read(file);
      progress.split(1);
      Layout.placeMissing(imported.grid());
      progress.split(1);
      return imported;
    } catch (FileProblem e) {
      throw new InvocationTargetException(e);
    }
  }

  public static String gridName(Path file) {
    return new Report(file).baseName() + "." + GridFile.EXTENSION;
  }

  public static void showWarnings(Shell shell, Path file, Imported imported) {
    List<String> warnings = imported.warnings();
    if (!warnings.isEmpty()) {
      String list =
          warnings.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n• ", "\n\n• ", ""));
      String rest =
          warnings.size() > MOST_SHOWN
              ? "\n\n'skerry info' lists all " + warnings.size() + "."
              : "";
      MessageDialog.openWarning(
          shell,
          "Read with Warnings",
          file.getFileName() + ": " + Totals.of(imported.grid()).summary() + "." + list + rest);
    }
  }
}
