package org.skerry.io.dss.parts;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.io.dss.syntax.Argument;
import org.skerry.model.files.FileProblem;

/** A switch control, fuse, recloser, relay or regulator control: what acts on another part. */
public final class Control extends Part {
  private String monitored = "";
  private String operated = "";
  private int monitoredEnd = 1;
  private int operatedEnd;

  /** Asked for and not yet done. The present state outranks the normal one. */
  private @Nullable Boolean opens;

  private boolean stateGiven;
  private double tapNumber = Double.NaN;

  @Override
  void set(Argument value, Circuit circuit) throws FileProblem {
    switch (value.name()) {
      case "monitoredobj", "transformer" -> monitored = value.text();
      case "switchedobj" -> operated = value.text();
      case "monitoredterm", "winding" -> monitoredEnd = value.count();
      case "switchedterm", "tapwinding" -> operatedEnd = value.count();
      case "tapnum" -> tapNumber = value.number();
      case "action", "state" -> {
        opens = isOpening(value);
        stateGiven = true;
      }
      case "normal" -> {
        if (!stateGiven) {
          opens = isOpening(value);
        }
      }
      default -> {}
    }
  }

  /** A fuse has a state for each phase, and a relay may say "trip". */
  private static boolean isOpening(Argument value) {
    return value.items().stream().anyMatch(item -> item.startsWith("o") || item.startsWith("t"));
  }

  @Override
  void copy(Part model) {
    Control from = (Control) model;
    monitored = from.monitored;
    operated = from.operated;
    monitoredEnd = from.monitoredEnd;
    operatedEnd = from.operatedEnd;
  }

  @Override
  void endEdit(Circuit circuit) {
    target(circuit).ifPresent(this::actOn);
  }

  private void actOn(Part target) {
    int end = (operatedEnd > 0 ? operatedEnd : monitoredEnd) - 1;
    Boolean open = opens;
    if (open != null && enabled) {
      target.terminal(end).setOpen(0, open, target.phases);
    }
    if (target instanceof Transformer regulator && !Double.isNaN(tapNumber)) {
      regulator.setTapNumber(end, tapNumber);
    }
    opens = null;
    tapNumber = Double.NaN;
  }

  private Optional<Part> target(Circuit circuit) {
    return type == PartClass.REGCONTROL
        ? circuit
            .find(PartClass.TRANSFORMER, monitored)
            .or(() -> circuit.find(PartClass.AUTOTRANS, monitored))
        : circuit.find(operated.isEmpty() ? monitored : operated);
  }

  /** Once the script has run, since the part may be defined after its control. */
  public void finish(Circuit circuit) {
    endEdit(circuit);
    Optional<Part> target = target(circuit);
    if (target.isEmpty()) {
      place().warn("a " + type.label() + " acts on nothing that is defined; it is left out");
    } else if (type != PartClass.REGCONTROL) {
      target.get().switched = true;
    } else if (enabled) {
      place().warn("regulators do not act; their taps stay as the script leaves them");
    }
  }
}
