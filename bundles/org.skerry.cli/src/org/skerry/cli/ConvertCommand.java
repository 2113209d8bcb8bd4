package org.skerry.cli;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.io.Format;
import org.skerry.io.Formats;
import org.skerry.io.Imported;
import org.skerry.io.Input;
import org.skerry.io.Watcher;
import org.skerry.model.files.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Convert a network to another format.")
final class ConvertCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "IN")
  Path in = Path.of("");

  @Parameters(index = "1", paramLabel = "OUT")
  Path out = Path.of("");

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "grid, matpower or mpgsd. Default: by extension.")
  @Nullable
  String from;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "grid or mpgsd. Default: by extension.")
  @Nullable
  String to;

  @Override
  public Integer call() throws FileProblem {
    Format target = format(to, out);
    require(target.canWrite(), "cannot write a " + target.label() + "; choose grid or mpgsd");
    Imported imported =
        from == null
            ? Formats.read(in)
            : Formats.read(Input.of(in), format(from, in), Watcher.NONE);
    warn(in, imported.warnings());
    save(imported.grid(), out, target);
    return ExitCode.OK;
  }

  private Format format(@Nullable String name, Path file) throws FileProblem {
    if (name == null) {
      return Formats.of(file);
    }
    String known = Formats.all().stream().map(Format::id).collect(Collectors.joining(", "));
    return Formats.named(name)
        .orElseThrow(() -> wrongUsage("no format is called '" + name + "'; there are " + known));
  }
}
