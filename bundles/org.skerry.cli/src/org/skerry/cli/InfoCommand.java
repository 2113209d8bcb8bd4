package org.skerry.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skerry.io.Imported;
import org.skerry.model.query.Totals;
import picocli.CommandLine.Command;

@Command(name = "info", description = "Say what a network holds.")
final class InfoCommand extends FileCommand {
  @Override
  Result process(Path file, Imported imported) {
    Totals totals = Totals.of(imported.grid());
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("buses", totals.buses());
    fields.put("branchesClosed", totals.branchesClosed());
    fields.put("branchesOpen", totals.branchesOpen());
    fields.put("loadKw", totals.loadKw());
    fields.put("negativeLoadKw", totals.negativeLoadKw());
    fields.put("genKw", totals.genKw());
    fields.put("storageKw", totals.storageKw());
    fields.put("gridSources", totals.gridSources());
    fields.put("format", imported.format().id());
    fields.put("warnings", imported.warnings());
    return new Result(true, fields, List.of(file + ": " + totals.summary()));
  }
}
