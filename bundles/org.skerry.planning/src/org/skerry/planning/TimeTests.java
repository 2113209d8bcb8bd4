package org.skerry.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.skerry.planning.time.Timeline;
import org.skerry.solver.rules.Delivery;
import org.skerry.solver.rules.Isle;
import org.skerry.solver.rules.Network;

/** What an island must pass in an outage over time. Each test is run once for an island. */
final class TimeTests {
  private static final int REMEMBERED = 100_000;
  private static final int REMEMBERED_STEPS = 200;

  private final Reduction reduction;
  private final Horizon horizon;
  private final Network worst;
  private final Map<Integer, Network> steps = new HashMap<>();

  /** The step at which a rating last failed, which is likely to fail again. */
  private int suspect;

  TimeTests(Reduction reduction, Horizon horizon) {
    this.reduction = reduction;
    this.horizon = horizon;
    worst = horizon.worst();
  }

  static Predicate<Isle> remembered(Predicate<Isle> test) {
    Map<Isle, Boolean> known = new HashMap<>();
    return isle -> {
      if (known.size() * isle.blocks().size() > 20 * REMEMBERED || known.size() > REMEMBERED) {
        known.clear();
      }
      return known.computeIfAbsent(isle, test::test);
    };
  }

  /** Whether it balances at every step, with its storage and within the ratings. */
  boolean lasts(Isle isle) {
    return Timeline.judge(horizon.window, reduction.outage(), horizon.members(isle)).holds()
        && keepsRatings(isle);
  }

  private boolean keepsRatings(Isle isle) {
    if (!worst.hasRatings()) {
      return true;
    }
    Delivery delivery = new Delivery(worst, Isle.switching(worst, List.of(isle)));
    if (delivery.succeeds(worst)) {
      return true;
    }
    for (int turn = 0; turn < horizon.window.steps(); turn++) {
      int step = (suspect + turn) % horizon.window.steps();
      Network network =
          steps.size() < REMEMBERED_STEPS
              ? steps.computeIfAbsent(step, horizon::at)
              : steps.containsKey(step)
                  ? Objects.requireNonNull(steps.get(step))
                  : horizon.at(step);
      if (!delivery.succeeds(network)) {
        suspect = step;
        return false;
      }
    }
    return true;
  }
}
