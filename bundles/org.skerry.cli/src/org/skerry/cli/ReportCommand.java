package org.skerry.cli;

import java.nio.file.Path;
import org.skerry.io.Formats;
import org.skerry.io.Imported;
import org.skerry.model.files.FileProblem;
import org.skerry.report.ReportFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Write a report of the saved plan.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A .grid file with a plan.")
  Path in = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = ".html to read and print, .svg for the diagram, or .csv for every figure.")
  Path out = Path.of("");

  @Override
  public Integer call() throws FileProblem {
    ReportFormat format =
        ReportFormat.of(out)
            .orElseThrow(
                () -> wrongUsage("a report is a .html, .svg or .csv file, not '" + out + "'"));
    Imported imported = Formats.read(in);
    warn(in, imported.warnings());
    format.write(imported.grid(), SavedPlan.of(imported.grid(), in), out);
    return ExitCode.OK;
  }
}
