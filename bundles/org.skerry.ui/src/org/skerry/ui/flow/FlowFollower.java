package org.skerry.ui.flow;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.skerry.drawing.Gauge;
import org.skerry.drawing.Overlay;
import org.skerry.editor.Stage;
import org.skerry.model.Asset;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.check.Finding;
import org.skerry.model.check.Fingerprint;
import org.skerry.model.check.Validator;
import org.skerry.model.query.Words;
import org.skerry.powerflow.Flow;
import org.skerry.powerflow.IslandFlow;
import org.skerry.powerflow.LoadFlow;

/**
 * The load flow of what an editor shows: of its current plan, or else of the network as it stands.
 */
final class FlowFollower {
  /** What the diagram is coloured by. */
  enum Colouring {
    ISLANDS("&Islands"),
    VOLTAGE("&Voltage"),
    LOADING("&Loading");

    final String label;

    Colouring(String label) {
      this.label = label;
    }
  }

  private static final int PAUSE_MILLIS = 200;

  private final Stage stage;
  private final Runnable runner = this::run;
  private Colouring colouring = Colouring.ISLANDS;
  private Optional<Flow> flow = Optional.empty();
  private Overlay followed;

  private FlowFollower(Stage stage) {
    this.stage = stage;
    followed = stage.document().overlay();
    stage.document().addListener(touched -> follow());
  }

  static FlowFollower of(Stage stage) {
    return stage.companion(FlowFollower.class, FlowFollower::new);
  }

  Colouring colouring() {
    return colouring;
  }

  void colourBy(Colouring wanted) {
    colouring = wanted;
    paint();
  }

  /** Empty until it has been computed; the stage's listeners hear when that is. */
  Optional<Flow> flow() {
    if (followed != stage.document().overlay()) {
      followed = stage.document().overlay();
      flow = Optional.empty();
    }
    if (flow.isEmpty()) {
      Display.getCurrent().timerExec(PAUSE_MILLIS, runner);
    }
    return flow;
  }

  private void follow() {
    if (colouring != Colouring.ISLANDS) {
      flow();
    }
  }

  private void run() {
    Overlay asked = followed;
    if (flow.isPresent() || asked != stage.document().overlay()) {
      return;
    }
    stage
        .document()
        .readLater(
            "Running the load flow",
            grid -> compute(grid, asked),
            result -> {
              if (asked == stage.document().overlay()) {
                flow = result;
                result.ifPresent(found -> paint());
              }
            });
  }

  /** Nothing for a network with errors, which the Problems view lists. */
  private static Optional<Flow> compute(Grid grid, Overlay shown) {
    if (shown.state() == Overlay.State.CURRENT
        && !Fingerprint.isStale(grid, shown.plan().orElseThrow())) {
      return Optional.of(LoadFlow.ofPlan(grid, shown.plan().orElseThrow()));
    }
    return Validator.checkNetwork(grid).stream().anyMatch(Finding::isError)
        ? Optional.empty()
        : Optional.of(LoadFlow.asItStands(grid));
  }

  private void paint() {
    stage.showGauge(colouring == Colouring.ISLANDS ? Optional.empty() : flow().map(this::gauge));
  }

  private Gauge gauge(Flow found) {
    String subject =
        followed.state() == Overlay.State.CURRENT ? "of the plan" : "as the network stands";
    if (found.islands().stream().anyMatch(island -> !island.moment().isNominal())) {
      subject += ", each island at its hardest hour";
    }
    if (!found.converged()) {
      subject +=
          found.skipped().isPresent()
              ? ": skipped. " + Words.capitalised(found.skipped().get())
              : ", where the load flow has a solution";
    }
    if (colouring == Colouring.LOADING) {
      return Gauge.loading(subject, new HashMap<>(found.loadings()));
    }
    Map<Bus, Double> voltages = found.voltages();
    Map<Asset, @Nullable Double> values = new HashMap<>(voltages);
    for (IslandFlow island : found.islands()) {
      island
          .branches()
          .keySet()
          .forEach(
              branch ->
                  Stream.of(branch.getFrom(), branch.getTo())
                      .filter(voltages::containsKey)
                      .map(voltages::get)
                      .min(Double::compare)
                      .ifPresent(lower -> values.put(branch, lower)));
    }
    return Gauge.voltage(subject, values);
  }
}
