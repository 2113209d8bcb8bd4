package org.skerry.io.exchange.cim;

import java.util.List;
import java.util.Optional;
import org.skerry.model.files.FileProblem;

/** What a winding's tap changers, at their present steps, do to its voltage and impedance. */
record Tap(double ratio, double degrees, double resistance, double reactance) {
  private static final Tap NONE = new Tap(1, 0, 1, 1);

  static Tap of(Model model, Resource end) throws FileProblem {
    Tap all = NONE;
    for (Resource changer : end.referrers("", "TransformerEnd")) {
      if (changer.type().contains("TapChanger")) {
        Tap tap = atStep(model, changer);
        all =
            new Tap(
                all.ratio * tap.ratio,
                all.degrees + tap.degrees,
                all.resistance * tap.resistance,
                all.reactance * tap.reactance);
      }
    }
    return all;
  }

  private static Tap atStep(Model model, Resource changer) throws FileProblem {
    double neutral = changer.number("neutralStep", 0);
    Optional<Resource> stored = changer.referrer("SvTapStep", "TapChanger");
    double normal = changer.number("normalStep", neutral);
    double step =
        changer.number(
            "step", stored.isPresent() ? stored.get().number("position", normal) : normal);
    for (String table : List.of("RatioTapChangerTable", "PhaseTapChangerTable")) {
      for (Resource point :
          model
              .target(changer, table)
              .map(points -> points.referrers("Point", table))
              .orElse(List.of())) {
        if (point.number("step", Double.NaN) == step) {
          return new Tap(
              point.number("ratio", 1),
              point.number("angle", 0),
              1 + point.number("r", 0) / 100,
              1 + point.number("x", 0) / 100);
        }
      }
    }
    return byFormula(changer, step - neutral);
  }

  private static Tap byFormula(Resource changer, double steps) throws FileProblem {
    if (changer.is("RatioTapChanger")) {
      return new Tap(1 + steps * changer.number("stepVoltageIncrement", 0) / 100, 0, 1, 1);
    }
    if (steps != 0 && changer.number("xMax", 0) > 0) {
      changer.warn("a phase shifter keeps the reactance of its neutral step");
    }
    double added = steps * changer.number("voltageStepIncrement", 0) / 100;
    if (changer.is("PhaseTapChangerAsymmetrical")) {
      double direction = Math.toRadians(changer.number("windingConnectionAngle", 90));
      double along = 1 + added * Math.cos(direction);
      double across = added * Math.sin(direction);
      return new Tap(Math.hypot(along, across), Math.toDegrees(Math.atan2(across, along)), 1, 1);
    }
    if (changer.has("stepPhaseShiftIncrement")) {
      return new Tap(1, steps * changer.number("stepPhaseShiftIncrement", 0), 1, 1);
    }
    if (!changer.is("PhaseTapChangerSymmetrical")) {
      changer.warn("a tap changer has no figures for its step, and is taken as neutral");
      return NONE;
    }
    return new Tap(1, Math.toDegrees(2 * Math.atan(added / 2)), 1, 1);
  }
}
