package org.skerry.bench;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.SafeFiles;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Verifier;
import org.skerry.solver.generate.Generator;
import org.skerry.solver.generate.Recipe;
import org.skerry.solver.greedy.Greedy;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** The benchmarks; on its own, the comparison of the methods. */
@Command(
    name = "bench",
    abbreviateSynopsis = true,
    sortOptions = false,
    description =
        "Compare the greedy, the search and plain CP-SAT on generated graphs, or run another"
            + " benchmark.",
    subcommands = {
      PaperBench.class,
      GraphsBench.class,
      FeedersBench.class,
      GridsBench.class,
      BestKnownBench.class,
      FlowBench.class,
      FaultsBench.class,
      ConfidenceBench.class,
      SchedulesBench.class,
      ScaleBench.class,
      LargeBench.class,
      ImportBench.class
    })
public final class BenchCommand extends SearchBench {
  /**
   * Planted graphs have weights up to 18 or of five digits; shuffled ones have no known optimum.
   */
  enum Kind {
    PLANTED,
    FINE,
    SHUFFLED
  }

  private static final double SUPPLY_SCALE = 1.1;

  @Option(
      names = "--kinds",
      paramLabel = "KIND",
      split = ",",
      description = "planted, fine (five-digit weights) or shuffled. Default: all.")
  List<Kind> kinds = List.of(Kind.values());

  @Option(
      names = "--sizes",
      paramLabel = "SUPPLIESxDEMANDS",
      split = ",",
      description = "Default: 10x100,50x500,200x2000.")
  List<String> sizes = List.of("10x100", "50x500", "200x2000");

  @Option(
      names = "--instances",
      paramLabel = "N",
      description = "Of each kind and size. Default: 1.")
  int instances = 1;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Of the search. Default: 2.")
  double seconds = 2;

  @Option(
      names = "--cpsat-time-limit",
      paramLabel = "SECONDS",
      description = "Of plain CP-SAT; 0 leaves it out. Default: 10.")
  double peerSeconds = 10;

  @Option(
      names = "--plot",
      paramLabel = "OUT.svg",
      description = "Plot the mean error against time.")
  @Nullable
  Path plot;

  private final ErrorPlot curves = new ErrorPlot();

  @Override
  public Integer call() throws FileProblem {
    require(instances >= 1, "--instances must be at least 1");
    limits(seconds);
    sizes.forEach(size -> recipe(Kind.PLANTED, size));
    Table table =
        new Table(
            out(),
            "Graphs",
            "Greedy error %",
            "Search error %",
            "Proven",
            "Gap %",
            "Seconds",
            "CP-SAT error %",
            "CP-SAT proven",
            "Search ahead / level / behind");
    for (Kind kind : kinds) {
      for (String size : sizes) {
        compare(kind, size, table);
      }
    }
    Path file = plot;
    if (file != null) {
      SafeFiles.write(
          file, stream -> stream.write(curves.toSvg().getBytes(StandardCharsets.UTF_8)));
    }
    return ExitCode.OK;
  }

  private void compare(Kind kind, String size, Table table) {
    Errors greedy = new Errors();
    Errors search = new Errors();
    Errors peer = new Errors();
    int[] standings = new int[3];
    for (int instance = 0; instance < instances; instance++) {
      Problem planted = Generator.planted(recipe(kind, size), seed * 1000 + instance);
      Problem problem =
          kind == Kind.SHUFFLED
              ? Generator.shuffleSupplies(planted, SUPPLY_SCALE, seed * 1000 + instance)
              : planted;
      Trial ours = search(problem, seconds);
      Optional<Trial> theirs = plainCpSat(problem);
      long best =
          kind == Kind.SHUFFLED
              ? Math.max(ours.value(), theirs.map(Trial::value).orElse(0L))
              : Generator.totalSupply(problem);
      greedy.add(Verifier.require(problem, Greedy.solve(problem, Progress.NONE)).value(), best);
      search.add(ours, best);
      curves.add("Search", ours, best, seconds);
      if (theirs.isPresent()) {
        peer.add(theirs.get(), best);
        curves.add("Plain CP-SAT", theirs.get(), best, peerSeconds);
        standings[1 + Long.signum(theirs.get().value() - ours.value())]++;
      }
    }
    boolean ran = Arrays.stream(standings).sum() > 0;
    table.row(
        kind.name().toLowerCase(Locale.ROOT) + " " + size.replace('x', '×'),
        Table.fixed(greedy.mean(), 2),
        Table.fixed(search.mean(), 4),
        search.proven(),
        Table.fixed(search.meanGap(), 3),
        Table.fixed(search.meanSeconds(), 2),
        ran ? Table.fixed(peer.mean(), 2) : "not run",
        ran ? peer.proven() : "",
        ran ? standings[0] + " / " + standings[1] + " / " + standings[2] : "");
  }

  private Optional<Trial> plainCpSat(Problem problem) {
    try {
      return peerSeconds > 0
          ? Optional.of(
              timed(
                  problem,
                  progress ->
                      prover
                          .solve(problem, Optional.empty(), peerSeconds, threads, progress)
                          .orElseThrow()))
          : Optional.empty();
    } catch (NoSuchElementException unavailable) {
      return Optional.empty();
    }
  }

  private Recipe recipe(Kind kind, String size) {
    require(size.matches("\\d{1,8}x\\d{1,8}"), "a size looks like 10x100, not '" + size + "'");
    try {
      Recipe paper =
          Recipe.paper(Integer.parseInt(size.split("x")[0]), Integer.parseInt(size.split("x")[1]));
      return kind == Kind.FINE
          ? new Recipe(
              paper.supplies(), paper.demands(), paper.cover(), paper.edgesPerNode(), 99_999)
          : paper;
    } catch (IllegalArgumentException e) {
      throw wrongUsage(size + ": " + e.getMessage());
    }
  }
}
