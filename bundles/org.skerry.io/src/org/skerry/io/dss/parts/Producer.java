package org.skerry.io.dss.parts;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.skerry.io.build.Electrics;
import org.skerry.io.dss.syntax.Argument;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.files.FileProblem;

/** A generator, a wind generator, a PV system or storage. */
public final class Producer extends Converter {
  private static final Set<String> NUMBERS =
      Set.of(
          "kva",
          "vpu",
          "maxkvar",
          "minkvar",
          "pmpp",
          "%pmpp",
          "irradiance",
          "kwrated",
          "%stored",
          "%reserve",
          "%discharge",
          "%charge",
          "%effcharge",
          "%effdischarge");

  private final Map<String, Double> values = new HashMap<>();
  private boolean formsGrid;

  /** Of storage: 1 discharging, -1 charging, 0 idle. */
  private int direction;

  @Override
  void setDefaults() {
    boolean inverter = type == PartClass.PVSYSTEM || type == PartClass.STORAGE;
    kw = inverter ? 0 : 1000;
    powerFactor = inverter ? 1 : 0.88;
  }

  private double get(String property, double otherwise) {
    return values.getOrDefault(property, otherwise);
  }

  @Override
  void set(Argument value, Circuit circuit) throws FileProblem {
    switch (value.name()) {
      case "kw" -> setOutput(value.number());
      case "kvar" -> {
        kvar = value.number();
        kvarGiven = true;
      }
      case "pf" -> {
        powerFactor = value.powerFactor();
        kvarGiven = false;
      }
      case "mva" -> values.put("kva", 1000 * value.number());
      case "pctpmpp" -> values.put("%pmpp", value.number());
      case "kwhrated" -> {
        values.put("kwhrated", value.number());
        // OpenDSS takes a new battery as full.
        values.remove("%stored");
      }
      case "kwhstored" -> values.put("%stored", kwh() > 0 ? 100 * value.number() / kwh() : 0);
      case "state" -> direction = value.startsWith("c") ? -1 : value.startsWith("d") ? 1 : 0;
      case "controlmode" -> formsGrid = value.lower().equals("gfm");
      default -> {
        if (NUMBERS.contains(value.name())) {
          values.put(value.name(), value.number());
        }
        super.set(value, circuit);
      }
    }
  }

  private void setOutput(double value) {
    if (type == PartClass.STORAGE) {
      direction = (int) Math.signum(value);
      if (value != 0 && get("kwrated", 25) > 0) {
        values.put(
            value > 0 ? "%discharge" : "%charge", 100 * Math.abs(value) / get("kwrated", 25));
      }
    } else {
      kw = value;
    }
  }

  @Override
  void takePeak(LoadShape shape) {
    if (type == PartClass.GENERATOR) {
      kw = shape.peak();
    }
  }

  @Override
  void copy(Part other) {
    super.copy(other);
    Producer from = (Producer) other;
    values.clear();
    values.putAll(from.values);
    formsGrid = from.formsGrid;
    direction = from.direction;
  }

  public SourceKind kind() {
    return switch (type) {
      case PVSYSTEM -> SourceKind.SOLAR;
      case WINDGEN -> SourceKind.WIND;
      case STORAGE -> SourceKind.STORAGE;
      default -> SourceKind.GENERATOR;
    };
  }

  private double kwh() {
    return get("kwhrated", 50);
  }

  public void describe(Source source) {
    switch (type) {
      case PVSYSTEM -> describeSolar(source);
      case STORAGE -> describeStorage(source);
      default -> describeMachine(source);
    }
    source.setSetPointKvar(kvarGiven ? kvar : Electrics.kvar(source.getSetPointKw(), powerFactor));
    source.setGridForming(source.isGridForming() || formsGrid);
  }

  private void describeMachine(Source source) {
    source.setRatingKva(get("kva", 1.2 * Math.abs(kw)));
    source.setCapacityKw(kw == 0 ? source.getRatingKva() : Math.max(0, kw));
    source.setSetPointKw(kw);
    source.setRegulatesVoltage(model == 3);
    source.setVoltageSetPointPu(get("vpu", 1));
    if (values.containsKey("maxkvar")) {
      source.setMaxKvar(get("maxkvar", 0));
    }
    if (values.containsKey("minkvar")) {
      source.setMinKvar(get("minkvar", 0));
    }
    if (kw < 0) {
      place()
          .warn("a generator draws power; it is kept with no capacity, and plans do not serve it");
    }
  }

  private void describeSolar(Source source) {
    double peak = get("pmpp", 500);
    source.setRatingKva(get("kva", 500));
    source.setCapacityKw(Math.min(peak, source.getRatingKva()));
    double share = Math.min(get("irradiance", 1), get("%pmpp", 100) / 100);
    source.setSetPointKw(Math.min(peak * share, source.getRatingKva()));
  }

  private void describeStorage(Source source) {
    double rated = get("kwrated", 25);
    source.setCapacityKw(rated);
    source.setRatingKva(get("kva", rated));
    source.setEnergyKwh(kwh());
    source.setStateOfCharge(Math.min(1, get("%stored", 100) / 100));
    source.setMinStateOfCharge(get("%reserve", 20) / 100);
    source.setEfficiency(get("%effcharge", 90) * get("%effdischarge", 90) / 1e4);
    boolean blocked =
        direction < 0
            ? source.getStateOfCharge() >= 1
            : source.getStateOfCharge() <= source.getMinStateOfCharge();
    double percent = get(direction < 0 ? "%charge" : "%discharge", 100);
    source.setSetPointKw(blocked ? 0 : direction * rated * percent / 100);
  }
}
