package org.skerry.io.exchange.psse;

import org.skerry.io.exchange.Figures;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.change.Parts;
import org.skerry.model.files.FileProblem;

/** Reads DC lines of two ends, as a fixed power at each that holds the stored voltage. */
final class DirectCurrent {
  private final Case data;
  private final Records records;

  DirectCurrent(Case data, Records records) {
    this.data = data;
    this.records = records;
  }

  void addLine(Fields head) throws FileProblem {
    Fields rectifier = records.next("two-terminal DC");
    Fields inverter = records.next("two-terminal DC");
    int mode = head.code(1, "MDC", 0, 0, 2);
    if (mode != 0) {
      double kv = head.number(4, "VSCHD");
      double setting = head.number(3, "SETVL");
      // In MW, at the inverter when below 0; or in amperes at the inverter's voltage.
      double mw = mode == 1 ? Math.abs(setting) : Math.abs(setting) * kv / 1000;
      double loss = kv > 0 ? head.number(2, "RDC", 0) * Math.pow(mw / kv, 2) : 0;
      double sent = mode == 1 && setting > 0 ? mw : mw + loss;
      addEnd(head, rectifier, -sent);
      addEnd(head, inverter, sent - loss);
    }
  }

  /** One converter sets the power that it feeds in, and the other takes it out. */
  void addVoltageSourceLine(Fields head) throws FileProblem {
    Fields one = records.next("VSC DC");
    Fields other = records.next("VSC DC");
    int oneType = one.code(1, "TYPE", 0, 0, 2);
    int otherType = other.code(1, "TYPE", 0, 0, 2);
    if (head.isOn(1, "MDC") && oneType != 0 && otherType != 0) {
      double mw =
          oneType == 2 ? one.number(3, "DCSET") : otherType == 2 ? -other.number(3, "DCSET") : 0;
      addEnd(head, one, mw);
      addEnd(head, other, -mw);
    }
  }

  private void addEnd(Fields head, Fields converter, double mw) throws FileProblem {
    Case.Node node = data.node(converter, 0, "the converter's bus");
    Source end = Parts.source(data.ids.claim("dc-" + node.bus().getId()), SourceKind.GENERATOR, 0);
    end.setName(head.text(0));
    end.setGridForming(false);
    end.setSetPointKw(Figures.kilo(mw));
    end.setRegulatesVoltage(true);
    end.setVoltageSetPointPu(node.voltagePu());
    node.bus().getSources().add(converter.checked(end));
    converter.warn(
        "a DC line counts in load flows as two fixed powers, but joins nothing in plans");
  }
}
