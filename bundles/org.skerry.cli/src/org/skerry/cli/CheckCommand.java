package org.skerry.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skerry.io.Imported;
import org.skerry.model.Grid;
import org.skerry.model.check.Fingerprint;
import org.skerry.model.check.PlanVerifier;
import org.skerry.model.check.Validator;
import org.skerry.model.query.Words;
import picocli.CommandLine.Command;

@Command(
    name = "check",
    description = "Validate a network and verify its plans. Warnings alone do not fail it.")
final class CheckCommand extends FileCommand {
  @Override
  Result process(Path file, Imported imported) {
    Grid grid = imported.grid();
    List<String> errors = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Validator.check(grid)
        .forEach(finding -> (finding.isError() ? errors : warnings).add(finding.toString()));
    errors.forEach(error -> err().println(file + ": error: " + error));
    warn(file, warnings);
    warnings.addAll(0, imported.warnings());
    long verified =
        grid.getPlans().stream()
            .filter(
                plan ->
                    !Fingerprint.isStale(grid, plan) && PlanVerifier.faults(grid, plan).isEmpty())
            .count();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("ok", errors.isEmpty());
    fields.put("errors", errors);
    fields.put("warnings", warnings);
    fields.put("plansVerified", verified);
    String verdict = errors.isEmpty() ? "ok" : Words.count(errors.size(), "error");
    String line =
        String.join(
            ", ",
            verdict,
            Words.count(warnings.size(), "warning"),
            Words.count((int) verified, "plan") + " verified");
    return new Result(errors.isEmpty(), fields, List.of(file + ": " + line));
  }
}
