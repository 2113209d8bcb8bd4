package org.skerry.planning.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.skerry.model.Load;

/**
 * The least new capacity, at up to N sites, with which every critical load is served. Sizes are
 * found by halving, and a site is given up as soon as it fails with less than the best so far.
 */
final class LeastCapacity {
  private static final int MOST_PARTNERS = 8;

  /** A further source starts just below these shares of the capacity so far. */
  private static final List<Double> PARTNER_SHARES = List.of(1.0, 0.5, 0.125);

  private final Addition ample;
  private final double stepKw;
  private final double criticalKw;
  private final Sites sites;
  private final Builds builds;
  private final Crew crew;

  LeastCapacity(Subject subject, Addition unit, Sites sites, Builds builds, Crew crew) {
    this.sites = sites;
    this.builds = builds;
    this.crew = crew;
    criticalKw = reachableKw(subject);
    double peakKw = subject.demand().stream().mapToDouble(load -> load.getKw() * peak(load)).sum();
    // Twice the peak leaves room for losses and forecast errors.
    double ampleKw = 2 * peakKw / (1 - subject.scenario().getReserveMargin());
    if (unit.kwh() > 0) {
      ampleKw *= Math.max(1, subject.scenario().getHours() * unit.kw() / unit.kwh());
    }
    ample = unit.sized(Math.ceil(ampleKw));
    stepKw = criticalKw < 100 ? 0.1 : 1;
  }

  /** The critical load that the outage has not itself destroyed. */
  static double reachableKw(Subject subject) {
    return Service.kw(
        subject.demand().stream()
            .filter(Load::isCritical)
            .filter(subject.outage()::isAvailable)
            .toList());
  }

  private static double peak(Load load) {
    return load.getProfile() == null
        ? 1
        : load.getProfile().getFactors().stream()
            .mapToDouble(Double::doubleValue)
            .reduce(1, Math::max);
  }

  /** One suggestion for each number of sites that needs less than any smaller number. */
  List<Suggestion> upTo(int most) {
    List<Suggestion> curve = new ArrayList<>();
    List<Addition> before = List.of();
    for (int count = 1; count <= most; count++) {
      crew.advanceTo((double) count / most);
      Optional<Suggestion> next =
          curve.isEmpty() ? reachFurther(before) : split(curve.get(curve.size() - 1));
      if (next.isEmpty()) {
        break;
      }
      before = next.get().additions();
      if (carries(next.get())) {
        curve.add(relocate(shrinkAll(next.get(), before)));
      }
    }
    return curve;
  }

  private boolean carries(Suggestion suggestion) {
    return suggestion.service().criticalKw() >= criticalKw;
  }

  private Optional<Suggestion> reachFurther(List<Addition> before) {
    return Builds.best(
        builds.planAll(
            sites.shortlist().stream().map(site -> Builds.with(before, ample.at(site))).toList()));
  }

  /** A further source near a critical load may spare the others all that lies on the way to it. */
  private Optional<Suggestion> split(Suggestion known) {
    List<Addition> partners =
        sites.all().stream()
            .limit(MOST_PARTNERS)
            .flatMap(
                site ->
                    PARTNER_SHARES.stream()
                        .map(
                            share ->
                                ample
                                    .at(site)
                                    .sized(
                                        Findings.rounded(
                                            stepKw
                                                * Math.max(
                                                    1,
                                                    Math.ceil(share * known.addedKw() / stepKw)
                                                        - 1)))))
            .distinct()
            .toList();
    return crew.map(partners.size(), at -> beside(known, partners.get(at))).stream()
        .filter(each -> each.addedKw() < known.addedKw())
        .min(Comparator.comparingDouble(Suggestion::addedKw));
  }

  /** The partner is cut to what it carries alone first, or the others would shrink into it. */
  private Optional<Suggestion> beside(Suggestion known, Addition partner) {
    return builds
        .plan(List.of(partner))
        .map(alone -> shrink(alone, partner, alone.service().criticalKw()).additions())
        .filter(cut -> !cut.isEmpty())
        .map(cut -> Builds.with(known.additions(), cut.get(0)))
        .flatMap(
            more -> builds.plan(more).filter(this::carries).map(start -> shrinkAll(start, more)));
  }

  private Suggestion shrinkAll(Suggestion start, List<Addition> order) {
    Suggestion least = start;
    for (Addition each : order) {
      least = shrink(least, each, criticalKw);
    }
    return least;
  }

  private Suggestion shrink(Suggestion start, Addition shrunk, double keptKw) {
    List<Addition> others = Builds.without(start.additions(), shrunk);
    Suggestion least = start;
    long fails = -1;
    long works = Math.round(shrunk.kw() / stepKw);
    while (works - fails > 1) {
      long middle = (works + fails) / 2;
      Optional<Suggestion> tried =
          builds
              .plan(resized(others, shrunk.site(), middle * stepKw))
              .filter(each -> each.service().criticalKw() >= keptKw);
      if (tried.isPresent()) {
        least = tried.get();
        works = middle;
      } else {
        fails = middle;
      }
    }
    return least;
  }

  private List<Addition> resized(List<Addition> others, String site, double kw) {
    return kw < stepKw / 2
        ? others
        : Builds.with(others, ample.at(site).sized(Findings.rounded(kw)));
  }

  private Suggestion relocate(Suggestion start) {
    for (Addition moved : start.additions()) {
      List<Addition> others = Builds.without(start.additions(), moved);
      Optional<Suggestion> smaller =
          builds
              .planAll(
                  sites.alternativesTo(moved.site()).stream()
                      .map(site -> resized(others, site, moved.kw() - stepKw))
                      .toList())
              .stream()
              .filter(this::carries)
              .findFirst();
      if (smaller.isPresent()) {
        return relocate(shrinkAll(smaller.get(), smaller.get().additions()));
      }
    }
    return start;
  }
}
