package org.skerry.model.edit;

import static org.skerry.model.GridPackage.Literals.ASSET__IN_SERVICE;
import static org.skerry.model.GridPackage.Literals.BRANCH__KIND;
import static org.skerry.model.GridPackage.Literals.BRANCH__LENGTH_KM;
import static org.skerry.model.GridPackage.Literals.BRANCH__NORMALLY_OPEN;
import static org.skerry.model.GridPackage.Literals.BRANCH__PHASE_SHIFT_DEGREES;
import static org.skerry.model.GridPackage.Literals.BRANCH__RATING_KVA;
import static org.skerry.model.GridPackage.Literals.BRANCH__REACTANCE_OHM;
import static org.skerry.model.GridPackage.Literals.BRANCH__RESISTANCE_OHM;
import static org.skerry.model.GridPackage.Literals.BRANCH__STRAIGHT;
import static org.skerry.model.GridPackage.Literals.BRANCH__SUSCEPTANCE_MICRO_S;
import static org.skerry.model.GridPackage.Literals.BRANCH__SWITCHABLE;
import static org.skerry.model.GridPackage.Literals.BRANCH__TAP_RATIO;
import static org.skerry.model.GridPackage.Literals.BUS__MAX_VOLTAGE_PU;
import static org.skerry.model.GridPackage.Literals.BUS__MIN_VOLTAGE_PU;
import static org.skerry.model.GridPackage.Literals.BUS__NOMINAL_KV;
import static org.skerry.model.GridPackage.Literals.BUS__X;
import static org.skerry.model.GridPackage.Literals.BUS__Y;
import static org.skerry.model.GridPackage.Literals.ELEMENT__DESCRIPTION;
import static org.skerry.model.GridPackage.Literals.ELEMENT__ID;
import static org.skerry.model.GridPackage.Literals.ELEMENT__NAME;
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
import static org.skerry.model.GridPackage.Literals.SOURCE__CAPACITY_KW;
import static org.skerry.model.GridPackage.Literals.SOURCE__EFFICIENCY;
import static org.skerry.model.GridPackage.Literals.SOURCE__ENERGY_KWH;
import static org.skerry.model.GridPackage.Literals.SOURCE__GRID_FORMING;
import static org.skerry.model.GridPackage.Literals.SOURCE__KIND;
import static org.skerry.model.GridPackage.Literals.SOURCE__MIN_STATE_OF_CHARGE;
import static org.skerry.model.GridPackage.Literals.SOURCE__RATING_KVA;
import static org.skerry.model.GridPackage.Literals.SOURCE__REGULATES_VOLTAGE;
import static org.skerry.model.GridPackage.Literals.SOURCE__SET_POINT_KVAR;
import static org.skerry.model.GridPackage.Literals.SOURCE__SET_POINT_KW;
import static org.skerry.model.GridPackage.Literals.SOURCE__START_FAILURE_PROBABILITY;
import static org.skerry.model.GridPackage.Literals.SOURCE__STATE_OF_CHARGE;
import static org.skerry.model.GridPackage.Literals.SOURCE__VOLTAGE_SET_POINT_PU;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;

/** Which fields an element shows, in order. */
public final class Fields {
  static final String GENERAL = "General";
  static final String DIAGRAM = "Diagram";

  private static final String PLANNING = "Planning";
  private static final String STORAGE = "Storage";
  private static final String ELECTRICAL = "Electrical";

  private static final List<Field> ALL =
      List.of(
          new Field(GRID__NAME, GENERAL, "Name", ""),
          new Field(GRID__DESCRIPTION, GENERAL, "Notes", ""),
          new Field(GRID__FREQUENCY_HZ, ELECTRICAL, "Frequency", "Hz"),
          new Field(ELEMENT__NAME, GENERAL, "Name", ""),
          new Field(ELEMENT__ID, GENERAL, "Id", ""),
          new Field(SOURCE__KIND, GENERAL, "Kind", ""),
          new Field(BRANCH__KIND, GENERAL, "Kind", ""),
          new Field(ASSET__IN_SERVICE, GENERAL, "In service", ""),
          new Field(ELEMENT__DESCRIPTION, GENERAL, "Notes", ""),
          new Field(LOAD__KW, PLANNING, "Load", "kW"),
          new Field(LOAD__CRITICAL, PLANNING, "Critical", ""),
          new Field(LOAD__PRIORITY, PLANNING, "Priority", ""),
          new Field(LOAD__SHEDDABLE, PLANNING, "Sheddable", ""),
          new Field(SOURCE__CAPACITY_KW, PLANNING, "Capacity", "kW"),
          new Field(SOURCE__GRID_FORMING, PLANNING, "Grid-forming", ""),
          new Field(SOURCE__START_FAILURE_PROBABILITY, PLANNING, "Chance of no start", ""),
          new Field(BRANCH__SWITCHABLE, PLANNING, "Has a switch", ""),
          new Field(BRANCH__NORMALLY_OPEN, PLANNING, "Normally open", ""),
          new Field(SOURCE__ENERGY_KWH, STORAGE, "Energy", "kWh"),
          new Field(SOURCE__STATE_OF_CHARGE, STORAGE, "State of charge", ""),
          new Field(SOURCE__MIN_STATE_OF_CHARGE, STORAGE, "Lowest charge", ""),
          new Field(SOURCE__EFFICIENCY, STORAGE, "Round-trip efficiency", ""),
          new Field(BUS__NOMINAL_KV, ELECTRICAL, "Nominal voltage", "kV"),
          new Field(BUS__MIN_VOLTAGE_PU, ELECTRICAL, "Lowest voltage", "pu"),
          new Field(BUS__MAX_VOLTAGE_PU, ELECTRICAL, "Highest voltage", "pu"),
          new Field(LOAD__KVAR, ELECTRICAL, "Reactive load", "kvar"),
          new Field(LOAD__CONSTANT_IMPEDANCE_SHARE, ELECTRICAL, "Impedance share", ""),
          new Field(LOAD__CONSTANT_CURRENT_SHARE, ELECTRICAL, "Current share", ""),
          new Field(SHUNT__KW, ELECTRICAL, "Power drawn", "kW"),
          new Field(SHUNT__KVAR, ELECTRICAL, "Reactive power drawn", "kvar"),
          new Field(SOURCE__RATING_KVA, ELECTRICAL, "Rating", "kVA"),
          new Field(SOURCE__SET_POINT_KW, ELECTRICAL, "Set point", "kW"),
          new Field(SOURCE__SET_POINT_KVAR, ELECTRICAL, "Reactive set point", "kvar"),
          new Field(SOURCE__REGULATES_VOLTAGE, ELECTRICAL, "Holds its voltage", ""),
          new Field(SOURCE__VOLTAGE_SET_POINT_PU, ELECTRICAL, "Voltage set point", "pu"),
          new Field(BRANCH__RATING_KVA, ELECTRICAL, "Rating", "kVA"),
          new Field(BRANCH__LENGTH_KM, ELECTRICAL, "Length", "km"),
          new Field(BRANCH__RESISTANCE_OHM, ELECTRICAL, "Resistance", "ohm"),
          new Field(BRANCH__REACTANCE_OHM, ELECTRICAL, "Reactance", "ohm"),
          new Field(BRANCH__SUSCEPTANCE_MICRO_S, ELECTRICAL, "Susceptance", "µS"),
          new Field(BRANCH__TAP_RATIO, ELECTRICAL, "Tap ratio", ""),
          new Field(BRANCH__PHASE_SHIFT_DEGREES, ELECTRICAL, "Phase shift", "°"),
          new Field(BUS__X, DIAGRAM, "X", ""),
          new Field(BUS__Y, DIAGRAM, "Y", ""),
          new Field(BRANCH__STRAIGHT, DIAGRAM, "As the crow flies", ""));

  private Fields() {}

  public static List<Field> of(EObject object) {
    boolean stores = object instanceof Source source && source.getKind() == SourceKind.STORAGE;
    return ALL.stream()
        .filter(field -> field.attribute().getEContainingClass().isInstance(object))
        .filter(field -> stores || !field.category().equals(STORAGE))
        .toList();
  }

  /** Those that any object of the class may have. */
  public static List<Field> of(EClass type) {
    return ALL.stream()
        .filter(field -> field.attribute().getEContainingClass().isSuperTypeOf(type))
        .toList();
  }

  /** Those that all the objects have, and that several can share. */
  public static List<Field> common(List<? extends EObject> objects) {
    List<Field> shared = new ArrayList<>(of(objects.get(0)));
    Set<Object> seen = new HashSet<>();
    for (EObject object : objects) {
      if (seen.add(object instanceof Source source ? source.getKind() : object.eClass())) {
        shared.retainAll(of(object));
      }
    }
    shared.removeIf(field -> objects.size() > 1 && field.attribute() == ELEMENT__ID);
    return shared;
  }
}
