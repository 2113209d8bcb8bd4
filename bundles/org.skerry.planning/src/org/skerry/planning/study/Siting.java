package org.skerry.planning.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.skerry.model.Grid;
import org.skerry.model.GridPackage;
import org.skerry.model.Scenario;
import org.skerry.model.SwitchRule;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Words;
import org.skerry.solver.Limits;
import org.skerry.solver.Progress;

/**
 * Where to build.
 *
 * @param scenario the one that was planned for
 * @param curve first the network as it is, then a suggestion for each number of additions
 */
public record Siting(Scenario scenario, List<Suggestion> curve, Findings findings)
    implements Study {
  public static final int MOST = 50;

  /** For how long a battery of no given energy lasts at full power. */
  public static final double BATTERY_HOURS = 4;

  private static final List<Findings.Column> COLUMNS =
      List.of(
          Findings.Column.number("count", "Added"),
          Findings.Column.data("sites"),
          Findings.Column.data("sizesKw"),
          Findings.Column.number("addedKw", "Added kW"),
          Findings.Column.number("servedKw", "Served kW"),
          Findings.Column.data("servedKwh"),
          Findings.Column.number("gainKw", "Gain kW"),
          Findings.Column.number("criticalServedKw", "Critical kW"),
          Findings.Column.text("optimal", "Proven best"),
          Findings.Column.text("description", "Where"));

  /**
   * What to build.
   *
   * @param unit one addition; its site does not matter
   * @param leastCapacity true to size the additions so that they just carry the critical loads
   * @param among the ids of the possible sites; empty for all
   */
  public record Question(Addition unit, int count, boolean leastCapacity, List<String> among) {}

  public static Siting of(Subject given, Question question, Limits limits, Progress progress) {
    Crew crew = new Crew(limits, progress);
    Subject subject = given.copy();
    List<String> notes = fitScenario(subject, question);
    boolean switches = question.unit().kind() == Addition.Kind.SWITCH;
    Trials trials = new Trials(subject, limits, crew);
    Service base = trials.base();
    List<String> wanted = switches ? openedIfFree(trials) : List.of();
    Sites sites = new Sites(subject, question, base, wanted);
    Builds builds = new Builds(trials, crew);
    List<Suggestion> curve =
        new ArrayList<>(List.of(new Suggestion(List.of(), base, base.optimal())));
    if (sites.all().isEmpty()) {
      notes.add(
          switches
              ? "Every branch that may open has a switch already."
              : "No bus can take a source.");
    } else if (question.leastCapacity()) {
      if (base.criticalKw() < criticalKw(subject)) {
        curve.addAll(
            new LeastCapacity(subject, question.unit(), sites, builds, crew)
                .upTo(question.count()));
      }
    } else {
      BestSites search = new BestSites(question.unit(), sites, builds, crew);
      if (switches && question.count() > 1) {
        crew.advanceTo(0.1 / question.count());
        search.startFrom(wanted);
      }
      curve.addAll(search.upTo(question.count()));
    }
    if (sites.isShortened() && !curve.get(curve.size() - 1).proven()) {
      notes.add(
          "Of %s sites, the search began with the %s that have most dark load, and went on to their neighbours."
              .formatted(sites.all().size(), sites.shortlist().size()));
    }
    return new Siting(
        subject.scenario(), curve, findings(subject, question, curve, notes, trials, crew));
  }

  /** Makes the scenario suit the question, and returns what the planner should know of that. */
  private static List<String> fitScenario(Subject subject, Question question) {
    List<String> notes = new ArrayList<>();
    boolean switches = question.unit().kind() == Addition.Kind.SWITCH;
    if (switches && subject.scenario().getSwitches() == SwitchRule.ALL) {
      subject.scenario().setSwitches(SwitchRule.EXISTING);
      notes.add(
          "Only existing and new switches can open here; the scenario lets every branch open.");
    }
    if (question.unit().kind() == Addition.Kind.BATTERY && subject.scenario().getHours() == 0) {
      notes.add("The scenario is one moment, so a battery's energy plays no part. Give it hours.");
    }
    return notes;
  }

  /** A size to start from: a tenth of the load, to one digit. */
  public static double usualKw(Grid grid) {
    double tenth =
        Grids.loads(grid).stream().mapToDouble(load -> Math.max(0, load.getKw())).sum() / 10;
    return tenth > 1 && Double.isFinite(tenth)
        ? BigDecimal.valueOf(tenth).round(new MathContext(1)).doubleValue()
        : 1;
  }

  private static double criticalKw(Subject subject) {
    double kw = LeastCapacity.reachableKw(subject);
    if (kw == 0) {
      throw new StudyException("no load that could be served is marked as critical");
    }
    return kw;
  }

  private static List<String> openedIfFree(Trials trials) {
    return trials
        .plan(
            (copy, edits) ->
                edits.set(copy.scenario(), GridPackage.Literals.SCENARIO__SWITCHES, SwitchRule.ALL))
        .map(Service::opened)
        .orElse(List.of());
  }

  /** The one to build: of those that do best, the one with the fewest additions. */
  public Suggestion best() {
    return curve.get(((Number) findings.figures().getOrDefault("best", 0)).intValue());
  }

  private static Findings findings(
      Subject subject,
      Question question,
      List<Suggestion> curve,
      List<String> notes,
      Trials trials,
      Crew crew) {
    Suggestion best =
        question.leastCapacity() ? curve.get(curve.size() - 1) : Builds.best(curve).orElseThrow();
    double baseKw = curve.get(0).service().servedKw();
    double demandKw = Service.kw(subject.demand());
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("study", "siting");
    figures.put("kind", question.unit().kind().toString());
    figures.put("demandKw", demandKw);
    figures.put("baseServedKw", baseKw);
    figures.put("best", curve.indexOf(best));
    figures.put("sites", best.additions().stream().map(Addition::site).toList());
    figures.put("addedKw", best.addedKw());
    figures.put("servedKw", best.service().servedKw());
    if (question.leastCapacity()) {
      figures.put("carriesCritical", best.service().criticalKw() >= criticalKw(subject));
    }
    figures.put("plans", trials.count());
    figures.put("seconds", crew.seconds());
    return new Findings(
        "Siting",
        List.of(
            "As it is, the network serves %s. Compared %s."
                .formatted(Words.powerOf(baseKw, demandKw), Words.count(trials.count(), "plan")),
            advice(subject, question, best)),
        figures,
        "suggestions",
        COLUMNS,
        curve.stream().map(each -> cells(subject.grid(), each, baseKw)).toList(),
        notes,
        crew.isComplete());
  }

  private static String advice(Subject subject, Question question, Suggestion best) {
    String where = describe(subject.grid(), best);
    if (!question.leastCapacity()) {
      return best.additions().isEmpty()
          ? "No addition that was tried serves more."
          : "Best found: %s. That serves %s."
              .formatted(where, Words.power(best.service().servedKw()));
    }
    if (best.service().criticalKw() < criticalKw(subject)) {
      return "No way was found to carry every critical load from %s."
          .formatted(Words.count(question.count(), "new site"));
    }
    return best.additions().isEmpty()
        ? "Every critical load is served already."
        : "The least found to carry every critical load is %s: %s."
            .formatted(Words.power(best.addedKw()), where);
  }

  private static String describe(Grid grid, Suggestion suggestion) {
    return suggestion.additions().isEmpty()
        ? "as it is"
        : suggestion.additions().stream()
            .map(each -> each.describe(grid))
            .collect(Collectors.joining("; "));
  }

  private static List<Object> cells(Grid grid, Suggestion suggestion, double baseKw) {
    Service service = suggestion.service();
    return List.of(
        suggestion.additions().size(),
        suggestion.additions().stream().map(Addition::site).toList(),
        suggestion.additions().stream().map(Addition::kw).toList(),
        suggestion.addedKw(),
        service.servedKw(),
        service.servedKwh(),
        Findings.rounded(service.servedKw() - baseKw),
        service.criticalKw(),
        suggestion.proven(),
        Words.capitalised(describe(grid, suggestion)));
  }
}
