package org.skerry.planning.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The sites at which one, two and up to N equal additions serve most. Every choice is planned while
 * they are few. Beyond that, one addition joins the best before it, and each is then moved for as
 * long as that helps.
 */
final class BestSites {
  private static final int MOST_CHOICES = 400;
  private static final int MOST_TO_THIN = 20;

  private final Addition unit;
  private final Sites sites;
  private final Builds builds;
  private final Crew crew;

  /** By size, what is left of a set that works together as its least useful member goes. */
  private final Map<Integer, Suggestion> thinned = new HashMap<>();

  BestSites(Addition unit, Sites sites, Builds builds, Crew crew) {
    this.unit = unit;
    this.sites = sites;
    this.builds = builds;
    this.crew = crew;
  }

  /** One switch often gains nothing without another, which adding one at a time cannot see. */
  void startFrom(List<String> team) {
    List<Addition> all =
        team.stream().filter(sites.all()::contains).limit(MOST_TO_THIN).map(unit::at).toList();
    Optional<Suggestion> left = builds.plan(all);
    while (left.isPresent() && !left.get().additions().isEmpty()) {
      List<Addition> members = left.get().additions();
      thinned.put(members.size(), left.get());
      left =
          Builds.best(
              builds.planAll(members.stream().map(each -> Builds.without(members, each)).toList()));
    }
  }

  List<Suggestion> upTo(int most) {
    List<Suggestion> curve = new ArrayList<>();
    List<Addition> before = List.of();
    for (int count = 1; count <= most; count++) {
      boolean few = choices(count) <= MOST_CHOICES;
      crew.advanceTo((count - (few ? 0 : 0.5)) / most);
      Optional<Suggestion> best = few ? tryAll(count) : grow(before).map(this::improve);
      if (best.isEmpty()) {
        break;
      }
      curve.add(best.get());
      before = best.get().additions();
    }
    return curve;
  }

  /** A bus can take several sources; a branch, one switch. */
  private boolean repeats() {
    return unit.kind() != Addition.Kind.SWITCH;
  }

  private double choices(int count) {
    int pool = sites.all().size() + (repeats() ? count - 1 : 0);
    double choices = 1;
    for (int taken = 0; taken < count; taken++) {
      choices = choices * (pool - taken) / (taken + 1);
    }
    return choices;
  }

  private Optional<Suggestion> tryAll(int count) {
    List<List<Addition>> choices = new ArrayList<>();
    choose(List.of(), 0, count, choices);
    List<Suggestion> tried = builds.planAll(choices);
    boolean proven =
        tried.size() == choices.size() && tried.stream().allMatch(each -> each.service().optimal());
    return Builds.best(tried).map(best -> new Suggestion(best.additions(), best.service(), proven));
  }

  private void choose(List<Addition> chosen, int first, int count, List<List<Addition>> choices) {
    if (chosen.size() == count) {
      choices.add(chosen);
      return;
    }
    int last = sites.all().size() - (repeats() ? 1 : count - chosen.size());
    for (int at = first; at <= last; at++) {
      choose(
          Builds.with(chosen, unit.at(sites.all().get(at))),
          repeats() ? at : at + 1,
          count,
          choices);
    }
  }

  private Optional<Suggestion> grow(List<Addition> before) {
    List<Suggestion> tried = new ArrayList<>(tryBeside(before, sites.shortlist()));
    Optional.ofNullable(thinned.get(before.size() + 1)).ifPresent(tried::add);
    return Builds.best(tried);
  }

  private List<Suggestion> tryBeside(List<Addition> kept, List<String> places) {
    return builds.planAll(
        places.stream()
            .map(unit::at)
            .filter(addition -> repeats() || !kept.contains(addition))
            .map(addition -> Builds.with(kept, addition))
            .toList());
  }

  private Suggestion improve(Suggestion start) {
    for (Addition moved : start.additions()) {
      Optional<Suggestion> better =
          Builds.best(
                  tryBeside(
                      Builds.without(start.additions(), moved), sites.alternativesTo(moved.site())))
              .filter(best -> Service.ORDER.compare(best.service(), start.service()) > 0);
      if (better.isPresent()) {
        return improve(better.get());
      }
    }
    return start;
  }
}
