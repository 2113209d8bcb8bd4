package org.skerry.powerflow;

import org.skerry.model.Load;

/** What a bus draws at 1 pu, by how it follows the voltage. */
record Demand(Power constant, Power byCurrent, Power byImpedance) {
  static final Demand NONE = new Demand(Power.NONE, Power.NONE, Power.NONE);

  Demand with(Load load, Power nominal) {
    double current = load.getConstantCurrentShare();
    double impedance = load.getConstantImpedanceShare();
    return new Demand(
        constant.plus(nominal.times(1 - current - impedance)),
        byCurrent.plus(nominal.times(current)),
        byImpedance.plus(nominal.times(impedance)));
  }

  Demand withShunt(Power drawn) {
    return new Demand(constant, byCurrent, byImpedance.plus(drawn));
  }

  Power at(double voltagePu) {
    return constant.plus(byCurrent.times(voltagePu)).plus(byImpedance.times(voltagePu * voltagePu));
  }
}
