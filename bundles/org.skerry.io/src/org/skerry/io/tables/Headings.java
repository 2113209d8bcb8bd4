package org.skerry.io.tables;

import static org.skerry.io.tables.Heading.derived;
import static org.skerry.io.tables.Heading.of;
import static org.skerry.model.GridPackage.Literals.ASSET__IN_SERVICE;
import static org.skerry.model.GridPackage.Literals.BRANCH__CONDUCTANCE_MICRO_S;
import static org.skerry.model.GridPackage.Literals.BRANCH__LENGTH_KM;
import static org.skerry.model.GridPackage.Literals.BRANCH__NORMALLY_OPEN;
import static org.skerry.model.GridPackage.Literals.BRANCH__PHASE_SHIFT_DEGREES;
import static org.skerry.model.GridPackage.Literals.BRANCH__RATING_KVA;
import static org.skerry.model.GridPackage.Literals.BRANCH__REACTANCE_OHM;
import static org.skerry.model.GridPackage.Literals.BRANCH__RESISTANCE_OHM;
import static org.skerry.model.GridPackage.Literals.BRANCH__SUSCEPTANCE_MICRO_S;
import static org.skerry.model.GridPackage.Literals.BRANCH__SWITCHABLE;
import static org.skerry.model.GridPackage.Literals.BRANCH__TAP_RATIO;
import static org.skerry.model.GridPackage.Literals.BUS__INTERNAL;
import static org.skerry.model.GridPackage.Literals.BUS__MAP_X;
import static org.skerry.model.GridPackage.Literals.BUS__MAP_Y;
import static org.skerry.model.GridPackage.Literals.BUS__MAX_VOLTAGE_PU;
import static org.skerry.model.GridPackage.Literals.BUS__MIN_VOLTAGE_PU;
import static org.skerry.model.GridPackage.Literals.BUS__NOMINAL_KV;
import static org.skerry.model.GridPackage.Literals.ELEMENT__DESCRIPTION;
import static org.skerry.model.GridPackage.Literals.ELEMENT__ID;
import static org.skerry.model.GridPackage.Literals.ELEMENT__NAME;
import static org.skerry.model.GridPackage.Literals.GRID__BASE_MVA;
import static org.skerry.model.GridPackage.Literals.GRID__DESCRIPTION;
import static org.skerry.model.GridPackage.Literals.GRID__FREQUENCY_HZ;
import static org.skerry.model.GridPackage.Literals.GRID__NAME;
import static org.skerry.model.GridPackage.Literals.LOAD__CONSTANT_CURRENT_SHARE;
import static org.skerry.model.GridPackage.Literals.LOAD__CONSTANT_IMPEDANCE_SHARE;
import static org.skerry.model.GridPackage.Literals.LOAD__CRITICAL;
import static org.skerry.model.GridPackage.Literals.LOAD__KVAR;
import static org.skerry.model.GridPackage.Literals.LOAD__KW;
import static org.skerry.model.GridPackage.Literals.LOAD__PRIORITY;
import static org.skerry.model.GridPackage.Literals.LOAD__SHEDDABLE;
import static org.skerry.model.GridPackage.Literals.SHUNT__KVAR;
import static org.skerry.model.GridPackage.Literals.SHUNT__KW;
import static org.skerry.model.GridPackage.Literals.SOURCE__ANGLE_DEGREES;
import static org.skerry.model.GridPackage.Literals.SOURCE__CAPACITY_KW;
import static org.skerry.model.GridPackage.Literals.SOURCE__EFFICIENCY;
import static org.skerry.model.GridPackage.Literals.SOURCE__ENERGY_KWH;
import static org.skerry.model.GridPackage.Literals.SOURCE__GRID_FORMING;
import static org.skerry.model.GridPackage.Literals.SOURCE__MAX_KVAR;
import static org.skerry.model.GridPackage.Literals.SOURCE__MIN_KVAR;
import static org.skerry.model.GridPackage.Literals.SOURCE__MIN_KW;
import static org.skerry.model.GridPackage.Literals.SOURCE__MIN_STATE_OF_CHARGE;
import static org.skerry.model.GridPackage.Literals.SOURCE__RATING_KVA;
import static org.skerry.model.GridPackage.Literals.SOURCE__REGULATES_VOLTAGE;
import static org.skerry.model.GridPackage.Literals.SOURCE__SET_POINT_KVAR;
import static org.skerry.model.GridPackage.Literals.SOURCE__SET_POINT_KW;
import static org.skerry.model.GridPackage.Literals.SOURCE__START_FAILURE_PROBABILITY;
import static org.skerry.model.GridPackage.Literals.SOURCE__STATE_OF_CHARGE;
import static org.skerry.model.GridPackage.Literals.SOURCE__VOLTAGE_SET_POINT_PU;

import java.util.ArrayList;
import java.util.List;

/**
 * The columns of each table. Where two share a name, the earlier takes it unless a unit decides.
 */
final class Headings {
  private static final String BUS_NAMES =
      "busid busno busnumber busname node nodeid atbus bus1 knoten";
  private static final String KW_NAMES =
      "- p pd pl pload load demand power activepower realpower peak peakload peakdemand activeload"
          + " leistung last";
  private static final String KVAR_NAMES =
      "- q qd ql qload reactive reactiveload load demand blindleistung";

  private static final Heading NAME = of(ELEMENT__NAME, "Name", Quantity.TEXT, "label bezeichnung");
  private static final Heading BUS = derived("bus", "Bus", Quantity.TEXT, BUS_NAMES);
  private static final Heading PROFILE =
      derived("profile", "Profile", Quantity.TEXT, "shape loadshape loadprofile curve");
  private static final Heading POWER_FACTOR =
      derived("pf", "Power factor", Quantity.SHARE, "pf cosphi");
  private static final Heading KVA =
      derived("kva", "Apparent power (kVA)", Quantity.APPARENT, "- s load demand");
  private static final List<Heading> ASSET =
      List.of(
          of(ASSET__IN_SERVICE, "In service", Quantity.TEXT, "enabled active"),
          of(
              ELEMENT__DESCRIPTION,
              "Notes",
              Quantity.TEXT,
              "note description comment comments remark remarks"));
  private static final List<Heading> IMPORTANCE =
      List.of(
          of(LOAD__PRIORITY, "Priority", Quantity.NUMBER, "weight priorityweight"),
          of(LOAD__CRITICAL, "Critical", Quantity.TEXT, "criticalload essential"),
          of(LOAD__SHEDDABLE, "Sheddable", Quantity.TEXT, "shedable interruptible canshed"),
          PROFILE,
          POWER_FACTOR,
          KVA);

  static final List<Heading> NETWORK =
      List.of(
          of(GRID__NAME, "Name", Quantity.TEXT, "network"),
          of(GRID__FREQUENCY_HZ, "Frequency (Hz)", Quantity.FREQUENCY, "- f"),
          of(GRID__BASE_MVA, "Base power (MVA)", Quantity.MEGA_APPARENT, "- base sbase"),
          of(GRID__DESCRIPTION, "Notes", Quantity.TEXT, "description"));

  /** A bus's row may carry its load and a generator. */
  static final List<Heading> BUSES =
      join(
          List.of(
              id("bus busid busno busnumber busi node nodeid nodeno knoten"),
              of(ELEMENT__NAME, "Name", Quantity.TEXT, "label busname nodename bezeichnung"),
              of(
                  BUS__NOMINAL_KV,
                  "Voltage (kV)",
                  Quantity.VOLTAGE,
                  "- v u vn un vnom base basevoltage nominal nominalvoltage voltagelevel"
                      + " ratedvoltage spannung"),
              of(
                  BUS__MAP_X,
                  "X",
                  Quantity.NUMBER,
                  "longitude lon long lng easting xcoord xcoordinate longitudedeg xm"),
              of(
                  BUS__MAP_Y,
                  "Y",
                  Quantity.NUMBER,
                  "latitude lat northing ycoord ycoordinate latitudedeg ym"),
              of(
                  BUS__MIN_VOLTAGE_PU,
                  "Lowest voltage (pu)",
                  Quantity.SHARE,
                  "vmin minvoltage minvm umin"),
              of(
                  BUS__MAX_VOLTAGE_PU,
                  "Highest voltage (pu)",
                  Quantity.SHARE,
                  "vmax maxvoltage maxvm umax"),
              of(BUS__INTERNAL, "Internal", Quantity.TEXT, ""),
              of(LOAD__KW, "Load (kW)", Quantity.ACTIVE, KW_NAMES),
              of(LOAD__KVAR, "Reactive power (kvar)", Quantity.REACTIVE, KVAR_NAMES),
              derived(
                  "generation",
                  "Generation (kW)",
                  Quantity.ACTIVE,
                  "gen pg pgen supply generator capacity dg"),
              derived("type", "Type", Quantity.TEXT, "bustype kind")),
          IMPORTANCE,
          ASSET);

  static final List<Heading> LOADS =
      join(
          List.of(
              id("loadid loadno"),
              of(ELEMENT__NAME, "Name", Quantity.TEXT, "label loadname customer bezeichnung"),
              BUS,
              of(LOAD__KW, "Load (kW)", Quantity.ACTIVE, KW_NAMES),
              of(LOAD__KVAR, "Reactive power (kvar)", Quantity.REACTIVE, KVAR_NAMES)),
          IMPORTANCE,
          List.of(
              of(
                  LOAD__CONSTANT_IMPEDANCE_SHARE,
                  "Constant impedance (%)",
                  Quantity.SHARE,
                  "constz"),
              of(LOAD__CONSTANT_CURRENT_SHARE, "Constant current (%)", Quantity.SHARE, "consti")),
          ASSET);

  static final List<Heading> SOURCES =
      join(
          List.of(
              id("source sourceid gen genid generator generatorid unit"),
              NAME,
              BUS,
              derived("type", "Type", Quantity.TEXT, "kind technology fuel sourcetype typ"),
              of(
                  SOURCE__CAPACITY_KW,
                  "Capacity (kW)",
                  Quantity.ACTIVE,
                  "- pmax maxp max maxpower size power rating rated ratedpower installed"
                      + " installedcapacity leistung"),
              of(SOURCE__GRID_FORMING, "Grid forming", Quantity.TEXT, "forming blackstart gfm"),
              of(
                  SOURCE__ENERGY_KWH,
                  "Energy (kWh)",
                  Quantity.ENERGY,
                  "- e maxe storage capacity energycapacity"),
              of(SOURCE__STATE_OF_CHARGE, "Charge (%)", Quantity.SHARE, "soc stateofcharge"),
              PROFILE,
              of(
                  SOURCE__MIN_STATE_OF_CHARGE,
                  "Lowest charge (%)",
                  Quantity.SHARE,
                  "minsoc socmin reserve"),
              of(SOURCE__EFFICIENCY, "Efficiency (%)", Quantity.SHARE, "roundtripefficiency eta"),
              of(
                  SOURCE__SET_POINT_KW,
                  "Set point (kW)",
                  Quantity.ACTIVE,
                  "p pg output dispatch activepower"),
              of(
                  SOURCE__SET_POINT_KVAR,
                  "Reactive set point (kvar)",
                  Quantity.REACTIVE,
                  "- q qg setpoint reactivepower"),
              of(SOURCE__MIN_KW, "Least power (kW)", Quantity.ACTIVE, "pmin minp min minpower"),
              of(
                  SOURCE__RATING_KVA,
                  "Rating (kVA)",
                  Quantity.APPARENT,
                  "- s sn size capacity rated"),
              of(
                  SOURCE__MIN_KVAR,
                  "Least reactive power (kvar)",
                  Quantity.REACTIVE,
                  "qmin minq min"),
              of(
                  SOURCE__MAX_KVAR,
                  "Most reactive power (kvar)",
                  Quantity.REACTIVE,
                  "qmax maxq max"),
              of(SOURCE__REGULATES_VOLTAGE, "Regulates voltage", Quantity.TEXT, "voltagecontrol"),
              of(
                  SOURCE__VOLTAGE_SET_POINT_PU,
                  "Voltage set point (pu)",
                  Quantity.SHARE,
                  "vset vg vm"),
              of(SOURCE__ANGLE_DEGREES, "Angle (degrees)", Quantity.ANGLE, "va"),
              of(
                  SOURCE__START_FAILURE_PROBABILITY,
                  "Start failure (%)",
                  Quantity.SHARE,
                  "startfailureprobability")),
          ASSET);

  static final List<Heading> SHUNTS =
      join(
          List.of(
              id("shunt shuntid capacitor"),
              NAME,
              BUS,
              of(SHUNT__KVAR, "Reactive power (kvar)", Quantity.REACTIVE, "- q size rating"),
              of(SHUNT__KW, "Active power (kW)", Quantity.ACTIVE, "- p")),
          ASSET);

  static final List<Heading> BRANCHES =
      join(
          List.of(
              id(
                  "line lineid lineno branch branchid branchno branchnumber section transformer"
                      + " switch switchid"),
              of(ELEMENT__NAME, "Name", Quantity.TEXT, "label linename bezeichnung"),
              derived(
                  "from",
                  "From",
                  Quantity.TEXT,
                  "frombus busfrom fbus fromnode bus1 node1 nodea busa start source sending"
                      + " sendingbus sendingend sendingnode hv hvbus primary primarybus von"),
              derived(
                  "to",
                  "To",
                  Quantity.TEXT,
                  "tobus busto tbus tonode bus2 node2 nodeb busb end target receiving receivingbus"
                      + " receivingend receivingnode lv lvbus secondary secondarybus nach"),
              derived("type", "Type", Quantity.TEXT, "kind typ"),
              of(BRANCH__RESISTANCE_OHM, "Resistance (ohm)", Quantity.OHMS, "r r1"),
              of(BRANCH__REACTANCE_OHM, "Reactance (ohm)", Quantity.OHMS, "x x1"),
              of(BRANCH__LENGTH_KM, "Length (km)", Quantity.LENGTH, "- l len distance lange"),
              of(
                  BRANCH__RATING_KVA,
                  "Rating (kVA)",
                  Quantity.APPARENT,
                  "- s sn smax rate ratea limit capacity size rated ratedpower"),
              of(BRANCH__SWITCHABLE, "Switchable", Quantity.TEXT, "hasswitch isswitch canopen"),
              of(
                  BRANCH__NORMALLY_OPEN,
                  "Normally open",
                  Quantity.TEXT,
                  "open tie isopen tieswitch"),
              derived("end", "Open end", Quantity.TEXT, ""),
              derived(
                  "closed",
                  "Closed",
                  Quantity.TEXT,
                  "status state normalstate normallyclosed position"),
              of(BRANCH__SUSCEPTANCE_MICRO_S, "Susceptance (uS)", Quantity.SIEMENS, "b b1"),
              of(BRANCH__CONDUCTANCE_MICRO_S, "Conductance (uS)", Quantity.SIEMENS, "g"),
              of(BRANCH__TAP_RATIO, "Tap ratio", Quantity.SHARE, "tap ratio"),
              of(
                  BRANCH__PHASE_SHIFT_DEGREES,
                  "Phase shift (degrees)",
                  Quantity.ANGLE,
                  "shift angle"),
              derived(
                  "amps",
                  "Ampacity (A)",
                  Quantity.CURRENT,
                  "- i imax maxi current maxcurrent ratedcurrent rating limit capacity"),
              derived("rPerKm", "Resistance (ohm/km)", Quantity.OHMS_PER_KM, "r r1"),
              derived("xPerKm", "Reactance (ohm/km)", Quantity.OHMS_PER_KM, "x x1"),
              derived("bPerKm", "Susceptance (uS/km)", Quantity.SIEMENS_PER_KM, "b b1"),
              derived("cPerKm", "Capacitance (nF/km)", Quantity.FARADS_PER_KM, "c c1"),
              derived("rPu", "Resistance (pu)", Quantity.SYSTEM_PU, "r r1"),
              derived("xPu", "Reactance (pu)", Quantity.SYSTEM_PU, "x x1"),
              derived("bPu", "Susceptance (pu)", Quantity.SYSTEM_PU, "b b1"),
              derived("uk", "Short-circuit voltage (%)", Quantity.PERCENT, "uk vk usc z impedance"),
              derived("ur", "Resistive part (%)", Quantity.PERCENT, "ur ukr vkr r resistance"),
              derived("ux", "Reactive part (%)", Quantity.PERCENT, "ux x reactance xhl")),
          ASSET);

  private Headings() {}

  private static Heading id(String names) {
    return of(ELEMENT__ID, "Id", Quantity.TEXT, "no nr number index code " + names);
  }

  @SafeVarargs
  private static List<Heading> join(List<Heading>... groups) {
    List<Heading> all = new ArrayList<>();
    for (List<Heading> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }
}
