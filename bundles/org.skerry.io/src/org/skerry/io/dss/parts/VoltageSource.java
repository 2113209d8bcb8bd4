package org.skerry.io.dss.parts;

import org.skerry.io.build.Electrics;
import org.skerry.io.dss.syntax.Argument;
import org.skerry.model.files.FileProblem;

/** The grid behind the circuit. */
public final class VoltageSource extends Part {
  public double perUnit = 1;
  public double degrees;
  private double baseKv = 115;

  @Override
  void set(Argument value, Circuit circuit) throws FileProblem {
    switch (value.name()) {
      case "basekv" -> baseKv = value.positive();
      case "pu" -> perUnit = value.number();
      case "angle" -> degrees = value.number();
      default -> {}
    }
  }

  @Override
  void copy(Part model) {
    VoltageSource source = (VoltageSource) model;
    perUnit = source.perUnit;
    degrees = source.degrees;
    baseKv = source.baseKv;
  }

  public double lineKv() {
    return phases == 1 ? baseKv * Electrics.ROOT_3 : baseKv;
  }
}
