package org.skerry.io.tables;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.skerry.io.rows.Table;

/** The units that a column may be in, as factors on Skerry's own. */
enum Quantity implements Table.Units {
  TEXT(""),
  NUMBER(""),
  ACTIVE("kw=1 mw=1e3 w=1e-3 gw=1e6 kwp=1 mwp=1e3"),
  REACTIVE("kvar=1 mvar=1e3 var=1e-3"),
  APPARENT("kva=1 mva=1e3 va=1e-3"),
  MEGA_APPARENT("mva=1 kva=1e-3"),
  ENERGY("kwh=1 mwh=1e3 wh=1e-3"),
  VOLTAGE("kv=1 v=1e-3"),
  CURRENT("a=1 amp=1 amps=1 ka=1e3"),
  LENGTH(
      "km=1 m=1e-3 mi=1.609344 mile=1.609344 miles=1.609344 ft=3.048e-4 feet=3.048e-4 kft=0.3048"),
  OHMS("ohm=1 ohms=1 mohm=1e-3"),
  OHMS_PER_KM(
      "ohmperkm=1 ohmsperkm=1 ohmkm=1 ohmperm=1e3 mohmperm=1 mohmperkm=1e-3 ohmpermi=0.621371192237"
          + " ohmpermile=0.621371192237 ohmspermile=0.621371192237 ohmperkft=3.28083989501"),
  SIEMENS("us=1 ms=1e3 s=1e6"),
  SIEMENS_PER_KM("usperkm=1 uspermi=0.621371192237"),
  FARADS_PER_KM("nfperkm=1 ufperkm=1e3 nfpermi=0.621371192237"),
  /** On the network's base power. */
  SYSTEM_PU("pu=1"),
  SHARE("pu=1 percent=0.01 pct=0.01"),
  /** A share that is written in per cent unless it says otherwise. */
  PERCENT("percent=1 pct=1 pu=100"),
  ANGLE("deg=1 degree=1 degrees=1 rad=57.29577951308"),
  FREQUENCY("hz=1");

  private final Map<String, Double> factors = new LinkedHashMap<>();

  Quantity(String units) {
    for (String unit : units.isEmpty() ? new String[0] : units.split(" ")) {
      factors.put(unit.split("=")[0], Double.parseDouble(unit.split("=")[1]));
    }
  }

  @Override
  public double factor(String unit) {
    return factors.getOrDefault(Spelling.key(unit), Double.NaN);
  }

  Map<String, Double> factors() {
    return factors;
  }

  /** Whether a header that names no unit could well mean another than Skerry's. */
  boolean isOftenScaled() {
    return Set.of(ACTIVE, REACTIVE, APPARENT, ENERGY, VOLTAGE, LENGTH, OHMS).contains(this);
  }

  static boolean isUnit(String text) {
    return Arrays.stream(values()).anyMatch(quantity -> !Double.isNaN(quantity.factor(text)));
  }
}
