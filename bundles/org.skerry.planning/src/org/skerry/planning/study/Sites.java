package org.skerry.planning.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Load;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Words;

/** Where something could be built, the likeliest place first. */
final class Sites {
  /** A round of the search tries so many sites, and those beside its present choice. */
  private static final int SHORTLIST = 120;

  private final List<String> all;
  private final Map<String, Set<String>> beside = new HashMap<>();

  Sites(Subject subject, Siting.Question question, Service base, List<String> favourites) {
    Outage outage = subject.outage();
    boolean switches = question.unit().kind() == Addition.Kind.SWITCH;
    List<Asset> sites = new ArrayList<>();
    for (String id : new LinkedHashSet<>(question.among())) {
      Asset site =
          switches
              ? Subject.find(subject.grid(), id, Branch.class)
              : Subject.find(subject.grid(), id, Bus.class);
      if (!suits(site, subject, outage)) {
        throw new StudyException(
            Words.describe(site) + " cannot take a new " + question.unit().kind());
      }
      sites.add(site);
    }
    if (sites.isEmpty()) {
      sites.addAll(switches ? subject.grid().getBranches() : subject.grid().getBuses());
      sites.removeIf(site -> !suits(site, subject, outage));
    }
    sites.sort(
        Comparator.comparing((Asset site) -> !favourites.contains(site.getId()))
            .thenComparingDouble(site -> -darkLoad(site, base, Load::isCritical))
            .thenComparingDouble(site -> -darkLoad(site, base, load -> true)));
    all = sites.stream().map(Asset::getId).toList();
    Set<Asset> allowed = new HashSet<>(sites);
    for (Asset site : sites) {
      Set<String> near = new LinkedHashSet<>();
      neighbours(site).filter(allowed::contains).forEach(other -> near.add(other.getId()));
      beside.put(site.getId(), near);
    }
  }

  private static boolean suits(Asset site, Subject subject, Outage outage) {
    return outage.isAvailable(site)
        && (site instanceof Branch branch
            ? !Grids.hasSwitch(branch) && !subject.scenario().getLockedBranches().contains(branch)
            : !((Bus) site).isInternal());
  }

  private static Stream<Bus> buses(Asset site) {
    return site instanceof Branch branch
        ? Stream.of(branch.getFrom(), branch.getTo())
        : Stream.of((Bus) site);
  }

  private static Stream<Asset> neighbours(Asset site) {
    return buses(site)
        .flatMap(bus -> Grids.branches(bus).stream())
        .map(branch -> site instanceof Bus bus ? Grids.otherEnd(branch, bus) : branch);
  }

  private static double darkLoad(Asset site, Service base, Predicate<Load> counts) {
    return buses(site)
        .filter(bus -> base.dark().contains(bus.getId()))
        .flatMap(bus -> bus.getLoads().stream())
        .filter(counts)
        .mapToDouble(load -> Math.max(0, load.getKw()) * load.getPriority())
        .sum();
  }

  List<String> all() {
    return all;
  }

  boolean isShortened() {
    return all.size() > SHORTLIST;
  }

  List<String> shortlist() {
    return all.subList(0, Math.min(SHORTLIST, all.size()));
  }

  List<String> alternativesTo(String site) {
    Set<String> sites = new LinkedHashSet<>(beside.getOrDefault(site, Set.of()));
    sites.addAll(shortlist());
    sites.remove(site);
    return List.copyOf(sites);
  }
}
