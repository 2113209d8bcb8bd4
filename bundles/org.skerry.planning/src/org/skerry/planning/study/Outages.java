package org.skerry.planning.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.skerry.model.Asset;
import org.skerry.model.Load;
import org.skerry.model.Scenario;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.change.Edits;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Words;
import org.skerry.solver.Limits;
import org.skerry.solver.Progress;

/**
 * Loses each element, or each pair, on top of a scenario, and plans again.
 *
 * @param scenario the one that the cases add to
 * @param cases the worst first: by critical load lost, then by load lost
 */
public record Outages(Scenario scenario, Service base, List<Case> cases, Findings findings)
    implements Study {
  private static final int MOST_CASES = 200_000;

  private static final List<Findings.Column> COLUMNS =
      List.of(
          Findings.Column.number("rank", "Rank"),
          Findings.Column.data("lost"),
          Findings.Column.text("description", "Lost"),
          Findings.Column.number("criticalLostKw", "Critical lost kW"),
          Findings.Column.number("lostKw", "Load lost kW"),
          Findings.Column.number("extraLostKw", "Due to it kW"),
          Findings.Column.number("servedKw", "Served kW"),
          Findings.Column.data("servedKwh"),
          Findings.Column.number("islands", "Islands"),
          Findings.Column.text("optimal", "Optimal"));

  /** What is lost, by id and in words, and what can still be served. */
  public record Case(List<String> lost, String description, Service service) {
    /** Adds this case's losses to the subject's scenario. */
    public void addTo(Subject subject, Edits edits) {
      for (String id : lost) {
        edits.add(subject.scenario().getLost(), Subject.find(subject.grid(), id, Asset.class));
      }
    }
  }

  /**
   * Which cases.
   *
   * @param among the ids of what may be lost; empty for every branch and source
   */
  public record Question(List<String> among, boolean pairs) {}

  public static Outages of(Subject given, Question question, Limits limits, Progress progress) {
    Crew crew = new Crew(limits, progress);
    Subject subject = given.copy();
    List<String> notes = new ArrayList<>();
    if (hasOnlyTheGrid(subject)) {
      subject.scenario().setKeepGrid(true);
      notes.add(
          "No other source can form an island, so the main grid is kept, and lost in its turn.");
    }
    List<List<Asset>> losses = losses(subject, question);
    Trials trials = new Trials(subject, limits, crew);
    Service base = trials.base();
    List<Case> cases =
        new ArrayList<>(crew.map(losses.size(), at -> plan(losses.get(at), base, trials)));
    cases.sort(
        Comparator.comparingDouble((Case each) -> each.service().criticalKw())
            .thenComparingDouble(each -> each.service().servedKw()));
    int unproven = (int) cases.stream().filter(each -> !each.service().optimal()).count();
    if (unproven > 0) {
      notes.add(
          "Not proven optimal: %s. A longer search may lose less there."
              .formatted(Words.count(unproven, "plan")));
    }
    if (cases.stream().anyMatch(each -> each.service().servedKw() > base.servedKw())) {
      notes.add(
          "Some cases serve more kW than no loss does. Priorities, a branch that no switch could"
              + " open, or the luck of a short search can cause that.");
    }
    return new Outages(
        subject.scenario(),
        base,
        cases,
        findings(subject, base, cases, losses.size(), notes, crew));
  }

  private static boolean hasOnlyTheGrid(Subject subject) {
    Outage outage = subject.outage();
    List<Source> sources = Grids.sources(subject.grid());
    return !subject.scenario().isKeepGrid()
        && sources.stream().anyMatch(source -> source.getKind() == SourceKind.GRID)
        && sources.stream()
            .noneMatch(source -> outage.isAvailable(source) && outage.formsGrid(source));
  }

  private static List<List<Asset>> losses(Subject subject, Question question) {
    Outage outage = subject.outage();
    List<Asset> assets = new ArrayList<>();
    for (String id : new LinkedHashSet<>(question.among())) {
      Asset asset = Subject.find(subject.grid(), id, Asset.class);
      if (!outage.isAvailable(asset)) {
        throw new StudyException(Words.describe(asset) + " is lost or out of service already");
      }
      assets.add(asset);
    }
    if (assets.isEmpty()) {
      subject.grid().getBranches().stream().filter(outage::isAvailable).forEach(assets::add);
      Grids.sources(subject.grid()).stream().filter(outage::isAvailable).forEach(assets::add);
    }
    if (!question.pairs()) {
      return assets.stream().map(asset -> List.of(asset)).toList();
    }
    long count = (long) assets.size() * (assets.size() - 1) / 2;
    if (count == 0 || count > MOST_CASES) {
      throw new StudyException(
          "pairs of %s make %s cases; choose %s elements"
              .formatted(
                  Words.count(assets.size(), "element"), count, count == 0 ? "more" : "fewer"));
    }
    List<List<Asset>> pairs = new ArrayList<>();
    for (int first = 0; first < assets.size(); first++) {
      for (Asset second : assets.subList(first + 1, assets.size())) {
        pairs.add(List.of(assets.get(first), second));
      }
    }
    return pairs;
  }

  private static Optional<Case> plan(List<Asset> lost, Service base, Trials trials) {
    List<String> ids = lost.stream().map(Asset::getId).toList();
    String words = lost.stream().map(Outages::name).collect(Collectors.joining(" and "));
    return trials
        .plan(new Case(ids, words, base)::addTo)
        .map(service -> new Case(ids, words, service.figuresOnly()));
  }

  /** Such as "line A4", but not "line Line 38". */
  private static String name(Asset asset) {
    String label = Words.label(asset);
    return label.toLowerCase(Locale.ROOT).contains(Words.kind(asset))
        ? label
        : Words.kind(asset) + " " + label;
  }

  private static Findings findings(
      Subject subject, Service base, List<Case> cases, int asked, List<String> notes, Crew crew) {
    double demandKw = Service.kw(subject.demand());
    double criticalKw = Service.kw(subject.demand().stream().filter(Load::isCritical).toList());
    List<List<Object>> rows = new ArrayList<>();
    for (Case each : cases) {
      Service service = each.service();
      rows.add(
          List.of(
              rows.size() + 1,
              each.lost(),
              Words.capitalised(each.description()),
              Findings.rounded(criticalKw - service.criticalKw()),
              Findings.rounded(demandKw - service.servedKw()),
              Findings.rounded(base.servedKw() - service.servedKw()),
              service.servedKw(),
              service.servedKwh(),
              service.islands(),
              service.optimal()));
    }
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("study", "outages");
    figures.put("keepGrid", subject.scenario().isKeepGrid());
    figures.put("demandKw", demandKw);
    figures.put("baseServedKw", base.servedKw());
    figures.put("casesAsked", asked);
    figures.put("seconds", crew.seconds());
    List<String> summary =
        List.of(
            "With the main grid %s and no further loss, %s can be served."
                .formatted(
                    subject.scenario().isKeepGrid() ? "kept" : "lost",
                    Words.powerOf(base.servedKw(), demandKw)),
            "Planned %s of %s. More load is lost in %s of them, and more critical load in %s."
                .formatted(
                    cases.size(),
                    Words.count(asked, "case"),
                    cases.stream()
                        .filter(each -> each.service().servedKw() < base.servedKw())
                        .count(),
                    cases.stream()
                        .filter(each -> each.service().criticalKw() < base.criticalKw())
                        .count()));
    return new Findings(
        "Outages", summary, figures, "cases", COLUMNS, rows, notes, crew.isComplete());
  }
}
