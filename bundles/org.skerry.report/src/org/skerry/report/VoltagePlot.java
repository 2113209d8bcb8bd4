package org.skerry.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.skerry.drawing.Lettering;
import org.skerry.drawing.Pen;
import org.skerry.drawing.Pen.Stroke;
import org.skerry.drawing.Theme;
import org.skerry.layout.Box;
import org.skerry.layout.Spot;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Words;
import org.skerry.powerflow.BusState;
import org.skerry.powerflow.IslandFlow;
import org.skerry.powerflow.Violation;

/** An island's voltage against the distance from its reference, with a line for each feeder. */
public final class VoltagePlot {
  private static final int MOST_DOTS = 150;
  private static final double LEAST_SPAN_PU = 0.01;

  /** Pens take whole numbers, so the profile is drawn this much larger and scaled down. */
  private static final int FINE = 10;

  /** From one round number to another, in about five round steps. */
  private record Axis(double low, double high, double step) {
    static Axis over(double least, double most, double leastStep) {
      double rough = Math.max(leastStep, (most - least) / 5);
      double power = Math.pow(10, Math.floor(Math.log10(rough) + 1e-9));
      double step =
          power
              * DoubleStream.of(1, 2, 5, 10)
                  .filter(each -> each * power >= rough * (1 - 1e-9))
                  .findFirst()
                  .orElse(10);
      return new Axis(
          Math.floor(least / step + 1e-9) * step, Math.ceil(most / step - 1e-9) * step, step);
    }

    double[] ticks() {
      return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
          .mapToDouble(i -> low + i * step)
          .toArray();
    }

    String label(double tick) {
      return Digits.fixed(tick, Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9)));
    }

    double share(double value) {
      return (value - low) / (high - low);
    }
  }

  private final IslandFlow flow;
  private final int colour;
  private final boolean inKm;
  private final double lowLimit;
  private final double highLimit;
  private final Axis across;
  private final Axis up;

  /** Of a solved island. */
  public VoltagePlot(IslandFlow flow, int colour) {
    this.flow = flow;
    this.colour = colour;
    inKm = flow.buses().values().stream().anyMatch(state -> state.distanceKm() > 0);
    lowLimit = usual(Bus::getMinVoltagePu);
    highLimit = usual(Bus::getMaxVoltagePu);
    double far = flow.buses().values().stream().mapToDouble(this::distance).max().orElse(0);
    across = Axis.over(0, Math.max(far, inKm ? 0.001 : 1), inKm ? 0.001 : 1);
    // A limit far from the voltages would flatten the profile, so only a near one is taken in.
    double span = Math.max(LEAST_SPAN_PU, flow.maxVoltagePu() - flow.minVoltagePu());
    double high = flow.maxVoltagePu() + span / 20;
    double low = Math.min(flow.minVoltagePu() - span / 20, high - LEAST_SPAN_PU);
    up =
        Axis.over(
            lowLimit > low - span ? Math.min(low, lowLimit) : low,
            highLimit < high + span ? Math.max(high, highLimit) : high,
            0.001);
  }

  /** The limit that most buses have. */
  private double usual(ToDoubleFunction<Bus> limit) {
    double[] sorted = flow.buses().keySet().stream().mapToDouble(limit).sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private double distance(BusState state) {
    return inKm ? state.distanceKm() : state.depth();
  }

  public void paint(Pen pen, Theme theme, Lettering lettering, int width, int height) {
    int left = lettering.width("0.000", false) + 12;
    int top = lettering.line() + 10;
    Box area =
        new Box(
            left,
            top,
            Math.max(1, width - left - 16),
            Math.max(1, height - top - 2 * lettering.line() - 12));
    Painting painting = new Painting(pen, theme, lettering, area);
    painting.axes();
    painting.limit(lowLimit, "lower limit", -lettering.line() - 1);
    painting.limit(highLimit, "upper limit", 2);
    pen.moved(
        0,
        0,
        1.0 / FINE,
        () -> {
          painting.feeders();
          painting.dots();
        });
  }

  private final class Painting {
    private final Pen pen;
    private final Theme theme;
    private final Lettering lettering;
    private final Box area;

    Painting(Pen pen, Theme theme, Lettering lettering, Box area) {
      this.pen = pen;
      this.theme = theme;
      this.lettering = lettering;
      this.area = area;
    }

    void axes() {
      int bottom = area.y() + area.height();
      for (double tick : up.ticks()) {
        level(tick, new Stroke(theme.tint(theme.ink(), 0.15), 1));
        text(
            up.label(tick),
            area.x() - 6 - lettering.width(up.label(tick), false),
            (int) y(tick) - lettering.line() / 2);
      }
      Stroke frame = new Stroke(theme.faintText(), 1);
      for (double tick : across.ticks()) {
        int x = (int) Math.round(x(tick));
        pen.line(List.of(new Spot(x, bottom), new Spot(x, bottom + 4)), frame);
        pen.text(
            lettering.caption(across.label(tick), false, new Spot(x, bottom + 6)), theme.ink());
      }
      pen.line(
          List.of(
              new Spot(area.x(), area.y()),
              new Spot(area.x(), bottom),
              new Spot(area.x() + area.width(), bottom)),
          frame);
      String title = (inKm ? "km from " : "Branches from ") + Words.label(flow.reference());
      pen.text(
          lettering.caption(
              title,
              false,
              new Spot(area.middle().x(), bottom + lettering.line() + 9),
              area.width()),
          theme.ink());
      text("Voltage profile, pu", 4, 2);
    }

    void limit(double pu, String name, int labelBelow) {
      if (pu >= up.low() - 1e-9 && pu <= up.high() + 1e-9) {
        level(pu, new Stroke(theme.alarm(), 1, true));
        text(name, area.x() + 6, (int) y(pu) + labelBelow);
      }
    }

    /** The buses come depth first, so most continue the line of the one before. */
    void feeders() {
      Stroke stroke =
          new Stroke(theme.strong(colour), FINE * (flow.buses().size() > MOST_DOTS ? 0.8 : 1.8));
      List<List<Spot>> paths = new ArrayList<>();
      Bus previous = null;
      for (Map.Entry<Bus, BusState> entry : flow.buses().entrySet()) {
        Branch feeder = entry.getValue().feeder();
        if (feeder != null) {
          Bus parent = Grids.otherEnd(feeder, entry.getKey());
          if (parent != previous) {
            paths.add(
                new ArrayList<>(List.of(fine(Objects.requireNonNull(flow.buses().get(parent))))));
          }
          paths.get(paths.size() - 1).add(fine(entry.getValue()));
          previous = entry.getKey();
        }
      }
      paths.forEach(path -> pen.line(path, stroke));
    }

    void dots() {
      Set<Asset> broken =
          flow.violations().stream().map(Violation::asset).collect(Collectors.toSet());
      flow.buses()
          .forEach(
              (bus, state) -> {
                if (flow.buses().size() <= MOST_DOTS || broken.contains(bus)) {
                  Spot at = fine(state);
                  int half = 3 * FINE;
                  Box box = new Box(at.x() - half, at.y() - half, 2 * half, 2 * half);
                  pen.box(
                      box,
                      broken.contains(bus) ? 0 : half,
                      broken.contains(bus) ? theme.alarm() : theme.strong(colour),
                      Stroke.NONE);
                }
              });
    }

    private void level(double pu, Stroke stroke) {
      int y = (int) Math.round(y(pu));
      pen.line(List.of(new Spot(area.x(), y), new Spot(area.x() + area.width(), y)), stroke);
    }

    private void text(String text, int left, int top) {
      pen.text(
          lettering.caption(text, false, new Spot(left + lettering.width(text, false) / 2, top)),
          theme.ink());
    }

    private Spot fine(BusState state) {
      return new Spot(
          (int) Math.round(FINE * x(distance(state))),
          (int) Math.round(FINE * y(state.voltagePu())));
    }

    private double x(double distance) {
      return area.x() + across.share(distance) * area.width();
    }

    private double y(double pu) {
      return area.y() + (1 - up.share(pu)) * area.height();
    }
  }
}
