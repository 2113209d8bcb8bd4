package org.skerry.io.dss.parts;

import org.skerry.io.dss.syntax.Argument;
import org.skerry.model.Load;
import org.skerry.model.files.FileProblem;

/** A load. Its size comes from whichever of four ways was given last. */
public final class LoadPart extends Converter {
  private enum Size {
    KW,
    KVA,
    CONNECTED,
    BILLED
  }

  private Size size = Size.KW;
  private boolean factorGiven;
  private double kva;
  private double connectedKva;
  private double allocation = 0.5;
  private double kwh;
  private double days = 30;
  private double peakFactor = 4;
  private double exponent = 1;
  private double[] zip = {};

  @Override
  void setDefaults() {
    kw = 10;
  }

  @Override
  void set(Argument value, Circuit circuit) throws FileProblem {
    switch (value.name()) {
      case "kw" -> kw = sized(Size.KW, value);
      case "kva" -> kva = sized(Size.KVA, value);
      case "xfkva" -> connectedKva = sized(Size.CONNECTED, value);
      case "allocationfactor" -> allocation = sized(Size.CONNECTED, value);
      case "kwh" -> kwh = sized(Size.BILLED, value);
      case "kwhdays" -> days = sized(Size.BILLED, value);
      case "cfactor" -> peakFactor = sized(Size.BILLED, value);
      case "kvar" -> {
        resize();
        kvar = sized(Size.KW, value);
        kvarGiven = true;
        factorGiven = false;
      }
      case "pf" -> {
        powerFactor = value.powerFactor();
        kvarGiven = false;
        factorGiven = true;
      }
      case "cvrwatts" -> exponent = value.number();
      case "zipv" -> zip = value.numbers();
      default -> super.set(value, circuit);
    }
  }

  private double sized(Size by, Argument value) throws FileProblem {
    size = by;
    kvarGiven = false;
    return value.number();
  }

  @Override
  void takePeak(LoadShape shape) {
    size = Size.KW;
    kw = shape.peak();
    kvar = shape.reactiveAtPeak();
    kvarGiven = !factorGiven;
  }

  @Override
  void endEdit(Circuit circuit) {
    resize();
    balance();
  }

  private void resize() {
    kw =
        switch (size) {
          case KW -> kw;
          case KVA -> kva * Math.abs(powerFactor);
          case CONNECTED -> connectedKva * allocation * Math.abs(powerFactor);
          case BILLED -> kwh / (24 * days) * peakFactor;
        };
  }

  /** {@code Set AllocationFactors} and {@code Set CFactors} reach the loads that are sized so. */
  public void setFactor(boolean billed, double factor) {
    if (billed) {
      peakFactor = factor;
    } else {
      allocation = factor;
    }
    if (billed ? kwh != 0 : connectedKva != 0) {
      size = billed ? Size.BILLED : Size.CONNECTED;
      kvarGiven = false;
    }
    resize();
    balance();
  }

  @Override
  void copy(Part other) {
    super.copy(other);
    LoadPart from = (LoadPart) other;
    size = from.size;
    factorGiven = from.factorGiven;
    kva = from.kva;
    connectedKva = from.connectedKva;
    allocation = from.allocation;
    kwh = from.kwh;
    days = from.days;
    peakFactor = from.peakFactor;
    exponent = from.exponent;
    zip = from.zip;
  }

  /** An exponential load becomes the mix with the same slope at nominal voltage. */
  public void setVoltageDependence(Load load) {
    double impedance = model == 2 ? 1 : 0;
    double current = model == 5 ? 1 : 0;
    if (model == 4) {
      impedance = Math.max(0, Math.min(1, exponent - 1));
      current = Math.max(0, Math.min(exponent, 1 - impedance));
    } else if (model == 8 && zip.length >= 3) {
      boolean shares = zip[0] >= 0 && zip[1] >= 0 && zip[0] + zip[1] <= 1 + 1e-9;
      double slope = Math.max(0, Math.min(2, 2 * zip[0] + zip[1]));
      impedance = shares ? zip[0] : Math.max(0, slope - 1);
      current = shares ? zip[1] : Math.min(slope, 2 - slope);
    }
    load.setConstantImpedanceShare(Math.min(1, impedance));
    load.setConstantCurrentShare(Math.min(1, current));
  }
}
