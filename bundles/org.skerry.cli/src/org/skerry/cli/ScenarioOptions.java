package org.skerry.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.GridFormingRule;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.SourceKind;
import org.skerry.model.SwitchRule;
import org.skerry.model.change.Parts;
import org.skerry.model.change.Plans;
import org.skerry.model.change.Scenarios;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Ids;
import org.skerry.model.query.Words;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say what is lost and which rules hold. */
final class ScenarioOptions {
  /** A generator that {@code --add-source} asks for. */
  record AddedSource(String bus, double kw) {
    static AddedSource parse(String text) {
      int colon = text.lastIndexOf(':');
      String kw = text.substring(colon + 1).strip();
      if (colon <= 0
          || !kw.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
          || Double.parseDouble(kw) <= 0) {
        throw new TypeConversionException(
            "'" + text + "' is not a bus id and kW above 0, such as 18:500");
      }
      return new AddedSource(text.substring(0, colon), Double.parseDouble(kw));
    }
  }

  @NonNullByDefault({})
  static final class AddedSourceConverter implements ITypeConverter<AddedSource> {
    @Override
    public AddedSource convert(String text) {
      return AddedSource.parse(text);
    }
  }

  @NonNullByDefault({})
  static final class AnchorsConverter implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("(?i)any|0*[1-9]\\d{0,8}")) {
        throw new TypeConversionException(
            "'" + text + "' is neither a whole number from 1 nor 'any'");
      }
      return text.equalsIgnoreCase("any") ? 0 : Integer.parseInt(text);
    }
  }

  @NonNullByDefault({})
  static final class PercentConverter implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      if (!text.matches("(\\d{1,2}(\\.\\d*)?|\\.\\d+)%?")) {
        throw new TypeConversionException(
            "'" + text + "' is not a percentage from 0 to below 100, such as 15");
      }
      return new BigDecimal(text.replace("%", "")).movePointLeft(2).doubleValue();
    }
  }

  @Option(
      names = "--add-source",
      paramLabel = "BUS:KW",
      converter = AddedSourceConverter.class,
      description = "Add a grid-forming generator. Repeatable.")
  List<AddedSource> added = new ArrayList<>();

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "Start from a scenario in the file; other flags add to it.")
  @Nullable
  String name;

  @Option(
      names = "--outage",
      paramLabel = "ID",
      description = "Lose this bus, branch, source or load too. Repeatable.")
  List<String> lost = new ArrayList<>();

  @Option(names = "--keep-grid", description = "Keep the grid sources, which are otherwise lost.")
  boolean keepGrid;

  @Option(
      names = "--switches",
      paramLabel = "all|existing",
      description = "Which branches can open. Default: all.")
  @Nullable
  SwitchRule switches;

  @Option(
      names = "--grid-forming",
      paramLabel = "marked|all",
      description = "Which sources can start an island. Default: marked.")
  @Nullable
  GridFormingRule gridForming;

  @Option(names = "--shed-loads", description = "Treat every load as sheddable.")
  boolean shedLoads;

  @Option(
      names = "--anchors",
      paramLabel = "N|any",
      converter = AnchorsConverter.class,
      description = "The most anchors in an island. Default: 1.")
  @Nullable
  Integer anchors;

  @Option(
      names = "--reserve",
      paramLabel = "PERCENT",
      converter = PercentConverter.class,
      description = "Keep this share of every source's capacity free. Default: 0.")
  @Nullable
  Double reserve;

  @Option(
      names = "--lock",
      paramLabel = "ID",
      description = "Keep this branch in its normal state. Repeatable.")
  List<String> locked = new ArrayList<>();

  @Option(
      names = "--meshed",
      description = "Let islands keep their loops, which are otherwise opened.")
  boolean meshed;

  @Option(names = "--ignore-ratings", description = "Plan as if no branch had a rating.")
  boolean ignoreRatings;

  @Option(
      names = "--no-flow-check",
      description = "Skip the AC load flow, and the repair that it may call for.")
  boolean noFlowCheck;

  @Option(names = "--balanced", description = "Sum the phases, although the network has them.")
  boolean balanced;

  @Option(
      names = "--max-unbalance",
      paramLabel = "PERCENT",
      converter = PercentConverter.class,
      description = "The most voltage unbalance at a three-phase bus. Default: no limit.")
  @Nullable
  Double maxUnbalance;

  @Mixin ProtectionOptions protection = new ProtectionOptions();

  @Mixin CrewOptions crew = new CrewOptions();
  @Mixin TimeOptions time = new TimeOptions();

  private void addSources(Grid grid, Path file) throws FileProblem {
    Ids ids = new Ids(grid);
    for (AddedSource source : added) {
      Bus bus =
          find(grid, source.bus(), Bus.class)
              .orElseThrow(
                  () ->
                      new FileProblem(
                          file, "--add-source: there is no bus '" + source.bus() + "'"));
      bus.getSources()
          .add(Parts.source(ids.claim("gen-" + bus.getId()), SourceKind.GENERATOR, source.kw()));
    }
  }

  /** Adds the sources to the grid, and returns the scenario that the flags describe. */
  Scenario applyTo(Grid grid, Path file) throws FileProblem {
    if (!added.isEmpty()) {
      addSources(grid, file);
    }
    Scenario base = base(grid, file);
    Scenario scenario = EcoreUtil.copy(base);
    for (String id : lost) {
      scenario
          .getLost()
          .add(
              find(grid, id, Asset.class)
                  .orElseThrow(
                      () ->
                          new FileProblem(
                              file,
                              "--outage: no bus, branch, source or load has the id '" + id + "'")));
    }
    scenario.getLockedBranches().addAll(branches(locked, "--lock", grid, file));
    crew.pin(scenario, grid, file);
    addRules(scenario);
    time.applyTo(grid, scenario, file);
    if (!EcoreUtil.equals(scenario, base)) {
      scenario.setId(Ids.numbered(grid, "scenario-"));
      scenario.setName("Command line " + scenario.getId().replace("scenario-", ""));
      return Plans.reuse(grid, scenario);
    }
    return name == null ? Plans.reuse(grid, base) : base;
  }

  void addRules(Scenario scenario) {
    time.applyTo(scenario);
    crew.applyTo(scenario);
    scenario.setKeepGrid(keepGrid || scenario.isKeepGrid());
    scenario.setShedLoads(shedLoads || scenario.isShedLoads());
    scenario.setAllowMeshed(meshed || scenario.isAllowMeshed());
    scenario.setIgnoreRatings(ignoreRatings || scenario.isIgnoreRatings());
    scenario.setSkipFlowCheck(noFlowCheck || scenario.isSkipFlowCheck());
    scenario.setBalanced(balanced || scenario.isBalanced());
    protection.applyTo(scenario);
    Double unbalance = maxUnbalance;
    scenario.setMaxUnbalance(unbalance == null ? scenario.getMaxUnbalance() : unbalance);
    Optional.ofNullable(switches).ifPresent(scenario::setSwitches);
    Optional.ofNullable(gridForming).ifPresent(scenario::setGridForming);
    Integer most = anchors;
    scenario.setMaxAnchors(most == null ? scenario.getMaxAnchors() : most);
    Double margin = reserve;
    scenario.setReserveMargin(margin == null ? scenario.getReserveMargin() : margin);
  }

  /** The saved plan of the scenario that {@code --scenario} names. */
  Optional<Plan> basePlan(Grid grid, Path file) throws FileProblem {
    return Scenarios.planOf(grid, base(grid, file));
  }

  static List<Branch> branches(List<String> ids, String flag, Grid grid, Path file)
      throws FileProblem {
    List<Branch> found = new ArrayList<>();
    for (String id : ids) {
      found.add(
          find(grid, id, Branch.class)
              .orElseThrow(
                  () -> new FileProblem(file, flag + ": no branch has the id '" + id + "'")));
    }
    return found;
  }

  private Scenario base(Grid grid, Path file) throws FileProblem {
    String wanted = name;
    if (wanted == null) {
      return Plans.newScenario(grid);
    }
    for (Scenario scenario : grid.getScenarios()) {
      if (wanted.equalsIgnoreCase(scenario.getName()) || wanted.equals(scenario.getId())) {
        return scenario;
      }
    }
    String known =
        grid.getScenarios().stream()
            .map(Words::label)
            .collect(Collectors.joining("', '", "'", "'"));
    throw new FileProblem(
        file,
        "there is no scenario '"
            + wanted
            + "'; the file has "
            + (grid.getScenarios().isEmpty() ? "none" : known));
  }

  private static <T extends Asset> Optional<T> find(Grid grid, String id, Class<T> type) {
    return Grids.find(grid, id).filter(type::isInstance).map(type::cast);
  }
}
