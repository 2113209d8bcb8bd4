package org.skerry.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.skerry.model.Grid;
import org.skerry.model.Island;
import org.skerry.model.Plan;
import org.skerry.model.check.Fingerprint;
import org.skerry.model.check.PlanVerifier;
import org.skerry.model.files.FileProblem;

/** What of a network is to be written. */
public enum Export {
  /** In its normal state. */
  NETWORK,
  /** As the plan on show leaves it, with a reference source in each island. */
  AS_SWITCHED,
  /** The same, with each island in a file of its own: name_1, name_2 and so on. */
  EACH_ISLAND;

  public Exported write(Grid grid, Path file, Format format, Watcher watcher) throws FileProblem {
    if (this == NETWORK) {
      return Formats.write(grid, file, format, watcher);
    }
    Optional<String> obstacle = obstacle(grid);
    if (obstacle.isPresent()) {
      throw new FileProblem(file, "not written: " + obstacle.get());
    }
    SwitchedNetwork switched = new SwitchedNetwork(grid, grid.getActivePlan());
    if (this == AS_SWITCHED) {
      return Formats.write(switched.whole(), file, format, watcher);
    }
    List<Island> islands = grid.getActivePlan().getIslands();
    List<Path> files = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>();
    for (int i = 0; i < islands.size(); i++) {
      int done = i;
      Exported one =
          Formats.write(
              switched.only(islands.get(i)),
              numbered(file, i + 1),
              format,
              (step, share) -> watcher.goOn(step, (done + share) / islands.size()));
      files.addAll(one.files());
      warnings.addAll(one.warnings());
    }
    if (Files.exists(numbered(file, islands.size() + 1))) {
      warnings.add(
          numbered(file, islands.size() + 1).getFileName()
              + " was there before, and is no island of this plan");
    }
    return new Exported(files, List.copyOf(warnings));
  }

  /** Why the plan on show cannot be written, if it cannot. */
  public static Optional<String> obstacle(Grid grid) {
    Plan plan = grid.getActivePlan();
    if (plan == null) {
      return Optional.of("the network has no plan; partition it first");
    }
    if (Fingerprint.isStale(grid, plan)) {
      return Optional.of("the plan is out of date; partition again");
    }
    if (plan.getIslands().isEmpty()) {
      return Optional.of("the plan has no island");
    }
    return PlanVerifier.faults(grid, plan).stream()
        .findFirst()
        .map(fault -> "the plan is wrong: " + fault);
  }

  /** The file of an island, counted from 1. */
  public static Path numbered(Path file, int island) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return file.resolveSibling(name.substring(0, dot) + "_" + island + name.substring(dot));
  }
}
