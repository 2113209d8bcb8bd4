package org.skerry.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.skerry.io.Format;
import org.skerry.io.Formats;
import org.skerry.io.Imported;
import org.skerry.io.Watcher;
import org.skerry.layout.Layout;
import org.skerry.model.Bus;
import org.skerry.model.Element;
import org.skerry.model.Grid;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.change.Edits;
import org.skerry.model.change.Parts;
import org.skerry.model.change.Plans;
import org.skerry.model.check.Fingerprint;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Ids;
import org.skerry.planning.Planner;
import org.skerry.planning.PlanningException;
import org.skerry.planning.study.Faults;
import org.skerry.powerflow.LoadFlow;
import org.skerry.report.CurrentPlan;
import org.skerry.report.ReportFormat;
import org.skerry.report.Reports;
import org.skerry.report.SwitchingSheet;

/**
 * A network to plan and study. Its {@link #grid} may be changed between calls. Use it from one
 * thread at a time; different networks may work at once.
 */
public final class Network {
  private final Grid grid;
  private final List<String> warnings;
  private final List<String> scenarioIds = new ArrayList<>();
  final Preconditions require;

  private Network(Grid grid, List<String> warnings) {
    this.grid = grid;
    this.warnings = List.copyOf(warnings);
    require = new Preconditions(grid);
  }

  /** In any format that Skerry reads. */
  public static Network read(Path file) throws FileProblem {
    Imported imported = Formats.read(file);
    return new Network(imported.grid(), imported.warnings());
  }

  /** Works on that grid itself, not on a copy. */
  public static Network of(Grid grid) {
    return new Network(grid, List.of());
  }

  public Grid grid() {
    return grid;
  }

  /** What the reader skipped or assumed. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * As in {@code find(Bus.class, "18")}.
   *
   * @throws NoSuchElementException when nothing of that type has the id
   */
  public <T extends Element> T find(Class<T> type, String id) {
    return Grids.find(grid, id)
        .filter(type::isInstance)
        .map(type::cast)
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    "there is no "
                        + type.getSimpleName().toLowerCase(Locale.ROOT)
                        + " '"
                        + id
                        + "'"));
  }

  /** One that can form a grid, at the bus with that id. */
  public Source addGenerator(String bus, double kw) {
    Source source = Parts.source(new Ids(grid).claim("gen-" + bus), SourceKind.GENERATOR, kw);
    find(Bus.class, bus).getSources().add(source);
    return source;
  }

  /** The loss of every grid source, under the default rules. Its setters state another. */
  public Scenario newScenario() {
    Ids ids = new Ids(grid);
    scenarioIds.forEach(ids::claim);
    Scenario scenario = Plans.newScenario(grid);
    scenario.setId(ids.numbered("scenario-"));
    scenarioIds.add(scenario.getId());
    return scenario;
  }

  /**
   * A plan that has passed the verifier. {@link Plan#getFlowCheck} tells what the load flow found.
   * The grid does not change until you {@link #keep} the plan.
   */
  public Plan plan(Scenario scenario, Options options) throws PlanningFailure {
    require.sound(scenario);
    try {
      return Planner.plan(grid, scenario, options.forPlan(), options.prover, options.progress);
    } catch (PlanningException e) {
      throw new PlanningFailure(e.getMessage());
    }
  }

  /**
   * Checks the normal state with the scenario's pins, and searches for nothing. The plan holds only
   * if neither it nor an island has violations.
   */
  public Plan check(Scenario scenario) throws PlanningFailure {
    return check(scenario, Optional.empty());
  }

  /** The same, from the switching of a plan in place of the normal state. */
  public Plan check(Scenario scenario, Plan base) throws PlanningFailure {
    return check(scenario, Optional.of(base));
  }

  private Plan check(Scenario scenario, Optional<Plan> base) throws PlanningFailure {
    require.sound(scenario);
    try {
      return Planner.asItStands(grid, scenario, base);
    } catch (PlanningException e) {
      throw new PlanningFailure(e.getMessage());
    }
  }

  /**
   * Verified plans by their operations, each better than the one before, in three times the time of
   * one. Those with a lower cap have their own copy of the scenario.
   */
  public List<Plan> curve(Scenario scenario, Options options) throws PlanningFailure {
    require.sound(scenario);
    try {
      return Planner.curve(grid, scenario, options.forPlan(), options.prover, options.progress);
    } catch (PlanningException e) {
      throw new PlanningFailure(e.getMessage());
    }
  }

  /** Puts the plan and its scenario into the grid, in place of any with that scenario's id. */
  public void keep(Plan plan) throws PlanningFailure {
    if (!plan.isByHand() || Fingerprint.isStale(grid, plan)) {
      require.current(plan);
    }
    if (plan.eContainer() == grid) {
      grid.setActivePlan(plan);
      return;
    }
    // Plans that were made before any was kept have the same id.
    if (grid.getPlans().stream()
        .anyMatch(
            other ->
                other.getId().equals(plan.getId())
                    && !other.getScenario().getId().equals(plan.getScenario().getId()))) {
      plan.setId(Ids.numbered(grid, "plan-"));
    }
    Plans.store(grid, plan, new Edits());
  }

  /** The one that the file shows, or that was kept last. */
  public Optional<Plan> savedPlan() {
    return CurrentPlan.of(grid);
  }

  /** Of the network as it stands. */
  public LoadFlowResult loadFlow() throws PlanningFailure {
    require.soundNetwork();
    return new LoadFlowResult(LoadFlow.asItStands(grid));
  }

  /** Of the plan's islands. Over time, each is given at its hardest step. */
  public LoadFlowResult loadFlow(Plan plan) throws PlanningFailure {
    require.current(plan);
    return new LoadFlowResult(LoadFlow.ofPlan(grid, plan));
  }

  /** How likely is each of the plan's islands to hold? */
  public AdequacyStudy adequacy(Plan plan) {
    return new AdequacyStudy(this, plan);
  }

  /** Which further loss costs most? */
  public OutageStudy outages(Scenario scenario) {
    return new OutageStudy(this, scenario);
  }

  /** The fault currents of the network as it stands, and what its protective devices see. */
  public StudyResult faults(Options options) throws PlanningFailure {
    require.soundNetwork();
    return StudyResult.of(
        grid, () -> Faults.of(grid, Optional.empty(), options.progress::isCancelled));
  }

  /** The same of the plan's islands, with their grounding and the inrush of the order. */
  public StudyResult faults(Plan plan, Options options) throws PlanningFailure {
    require.current(plan);
    return StudyResult.of(
        grid,
        Optional.of(plan),
        () -> Faults.of(grid, Optional.of(plan), options.progress::isCancelled));
  }

  /** Where does something new serve most? */
  public SitingStudy siting(Scenario scenario) {
    return new SitingStudy(this, scenario);
  }

  /** Writes an .html, .svg or .csv file. Only the first shows the studies. */
  public void report(Plan plan, Path file, StudyResult... studies)
      throws PlanningFailure, FileProblem {
    require.current(plan);
    ReportFormat format =
        ReportFormat.of(file)
            .orElseThrow(() -> new FileProblem(file, "a report is a .html, .svg or .csv file"));
    Reports.write(
        format, grid, plan, Stream.of(studies).map(result -> result.study).toList(), file);
  }

  /** Writes the plan's steps for the control room, as an .html or a .csv file. */
  public void switchingSheet(Plan plan, Path file) throws PlanningFailure, FileProblem {
    require.current(plan);
    SwitchingSheet.write(grid, plan, file);
  }

  /** Returns what the format had to leave out. {@link Formats#GRID} holds all, plans too. */
  public List<String> save(Path file, Format format) throws FileProblem {
    if (format == Formats.GRID) {
      Layout.placeMissing(grid);
    }
    return Formats.write(grid, file, format, Watcher.NONE).warnings();
  }
}
