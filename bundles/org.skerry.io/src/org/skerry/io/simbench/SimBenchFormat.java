package org.skerry.io.simbench;

import java.nio.file.Files;
import java.util.Locale;
import org.skerry.io.Input;
import org.skerry.io.Report;
import org.skerry.io.build.NamedFormat;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.TextDecoder;

/** A SimBench grid: its folder, its archive, or the Node.csv in its folder. */
public final class SimBenchFormat extends NamedFormat {
  public SimBenchFormat() {
    super("simbench", "SimBench grid", "zip", "csv");
  }

  @Override
  public boolean recognises(Input input) throws FileProblem {
    Input folder = folder(input);
    for (String entry : SimBenchTables.nodeFiles(folder)) {
      if (folder.entries().contains(entry.replaceFirst("[^/]*$", "ExternalNet.csv"))
          || TextDecoder.decodeStart(folder.bytes(entry), 4096)
              .toLowerCase(Locale.ROOT)
              .contains("vmr")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Grid read(Input input, Report report) throws FileProblem {
    Input folder = folder(input);
    Grid grid = new SimBenchImporter(new SimBenchTables(folder, report), report).run();
    if (folder != input) {
      grid.setName(new Report(folder.file()).baseName());
    }
    return grid;
  }

  private static Input folder(Input input) {
    boolean isNodes = String.valueOf(input.file().getFileName()).equalsIgnoreCase("Node.csv");
    return isNodes && input.isOnDisk() && Files.isRegularFile(input.file())
        ? Input.of(input.file().toAbsolutePath().getParent())
        : input;
  }
}
