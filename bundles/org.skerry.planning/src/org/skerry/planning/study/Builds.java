package org.skerry.planning.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Plans the network with things added, and remembers the outcome. */
final class Builds {
  private static final Comparator<Addition> ORDER =
      Comparator.comparing(Addition::site).thenComparingDouble(Addition::kw);

  private final Trials trials;
  private final Crew crew;
  private final Map<List<Addition>, Suggestion> known = new ConcurrentHashMap<>();

  Builds(Trials trials, Crew crew) {
    this.trials = trials;
    this.crew = crew;
  }

  /** Empty once the study has been stopped. */
  Optional<Suggestion> plan(List<Addition> additions) {
    List<Addition> sorted = additions.stream().sorted(ORDER).toList();
    Optional<Suggestion> found =
        Optional.ofNullable(known.get(sorted))
            .or(
                () ->
                    trials
                        .plan(
                            (copy, edits) ->
                                sorted.forEach(each -> each.applyTo(copy.grid(), edits)))
                        .map(service -> new Suggestion(sorted, service.figuresOnly(), false)));
    found.ifPresent(suggestion -> known.put(sorted, suggestion));
    return found;
  }

  List<Suggestion> planAll(List<List<Addition>> choices) {
    return crew.map(choices.size(), at -> plan(choices.get(at)));
  }

  /** The first of those that serve most. */
  static Optional<Suggestion> best(List<Suggestion> tried) {
    return tried.stream().max(Comparator.comparing(Suggestion::service, Service.ORDER));
  }

  static List<Addition> with(List<Addition> additions, Addition more) {
    List<Addition> longer = new ArrayList<>(additions);
    longer.add(more);
    return longer;
  }

  static List<Addition> without(List<Addition> additions, Addition unwanted) {
    List<Addition> shorter = new ArrayList<>(additions);
    shorter.remove(unwanted);
    return shorter;
  }
}
