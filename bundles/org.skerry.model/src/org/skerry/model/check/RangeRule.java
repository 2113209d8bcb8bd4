package org.skerry.model.check;

import static org.skerry.model.GridPackage.Literals.BRANCH__FAILURES_PER_YEAR;
import static org.skerry.model.GridPackage.Literals.BRANCH__LENGTH_KM;
import static org.skerry.model.GridPackage.Literals.BRANCH__OPERATING_MINUTES;
import static org.skerry.model.GridPackage.Literals.BRANCH__RATING_KVA;
import static org.skerry.model.GridPackage.Literals.BRANCH__REPAIR_HOURS;
import static org.skerry.model.GridPackage.Literals.BRANCH__TAP_RATIO;
import static org.skerry.model.GridPackage.Literals.BUS__MAX_VOLTAGE_PU;
import static org.skerry.model.GridPackage.Literals.BUS__MIN_VOLTAGE_PU;
import static org.skerry.model.GridPackage.Literals.BUS__NOMINAL_KV;
import static org.skerry.model.GridPackage.Literals.CAPACITOR_CONTROL__CT_RATIO;
import static org.skerry.model.GridPackage.Literals.CAPACITOR_CONTROL__PHASE;
import static org.skerry.model.GridPackage.Literals.CAPACITOR_CONTROL__PT_RATIO;
import static org.skerry.model.GridPackage.Literals.CONDUCTORS__ASSUMED_AMPS;
import static org.skerry.model.GridPackage.Literals.CONDUCTORS__NEUTRALS;
import static org.skerry.model.GridPackage.Literals.GRID__BASE_MVA;
import static org.skerry.model.GridPackage.Literals.GRID__FREQUENCY_HZ;
import static org.skerry.model.GridPackage.Literals.LINE_TYPE__CAPACITANCE_NANO_FPER_KM;
import static org.skerry.model.GridPackage.Literals.LINE_TYPE__RATED_AMPS;
import static org.skerry.model.GridPackage.Literals.LINE_TYPE__RESISTANCE_OHM_PER_KM;
import static org.skerry.model.GridPackage.Literals.LOAD__COLD_LOAD;
import static org.skerry.model.GridPackage.Literals.LOAD__CONSTANT_CURRENT_SHARE;
import static org.skerry.model.GridPackage.Literals.LOAD__CONSTANT_IMPEDANCE_SHARE;
import static org.skerry.model.GridPackage.Literals.LOAD__CUSTOMERS;
import static org.skerry.model.GridPackage.Literals.LOAD__MODEL_LOW_PU;
import static org.skerry.model.GridPackage.Literals.LOAD__MODEL_MAX_PU;
import static org.skerry.model.GridPackage.Literals.LOAD__MODEL_MIN_PU;
import static org.skerry.model.GridPackage.Literals.LOAD__PRIORITY;
import static org.skerry.model.GridPackage.Literals.LOAD__REACTIVE_CURRENT_SHARE;
import static org.skerry.model.GridPackage.Literals.LOAD__REACTIVE_IMPEDANCE_SHARE;
import static org.skerry.model.GridPackage.Literals.PROFILE__STEP_MINUTES;
import static org.skerry.model.GridPackage.Literals.PROTECTION__GROUND_PICKUP_AMPS;
import static org.skerry.model.GridPackage.Literals.PROTECTION__PICKUP_AMPS;
import static org.skerry.model.GridPackage.Literals.REGULATOR__BAND_VOLTS;
import static org.skerry.model.GridPackage.Literals.REGULATOR__CT_AMPS;
import static org.skerry.model.GridPackage.Literals.REGULATOR__MOST_STEPS_AT_ONCE;
import static org.skerry.model.GridPackage.Literals.REGULATOR__PHASE;
import static org.skerry.model.GridPackage.Literals.REGULATOR__PT_RATIO;
import static org.skerry.model.GridPackage.Literals.REGULATOR__REMOTE_PT_RATIO;
import static org.skerry.model.GridPackage.Literals.REGULATOR__REVERSE_BAND_VOLTS;
import static org.skerry.model.GridPackage.Literals.REGULATOR__TAP_WINDING;
import static org.skerry.model.GridPackage.Literals.REGULATOR__WINDING;
import static org.skerry.model.GridPackage.Literals.REPAIR_TIME__HOURS;
import static org.skerry.model.GridPackage.Literals.SCENARIO__COLD_LOAD;
import static org.skerry.model.GridPackage.Literals.SCENARIO__CONFIDENCE;
import static org.skerry.model.GridPackage.Literals.SCENARIO__CREWS;
import static org.skerry.model.GridPackage.Literals.SCENARIO__HOURS;
import static org.skerry.model.GridPackage.Literals.SCENARIO__LOAD_FORECAST_ERROR;
import static org.skerry.model.GridPackage.Literals.SCENARIO__MAX_ANCHORS;
import static org.skerry.model.GridPackage.Literals.SCENARIO__MAX_INRUSH_RATIO;
import static org.skerry.model.GridPackage.Literals.SCENARIO__MAX_OPERATIONS;
import static org.skerry.model.GridPackage.Literals.SCENARIO__MAX_UNBALANCE;
import static org.skerry.model.GridPackage.Literals.SCENARIO__MAX_VOLTAGE_PU;
import static org.skerry.model.GridPackage.Literals.SCENARIO__MIN_VOLTAGE_PU;
import static org.skerry.model.GridPackage.Literals.SCENARIO__RENEWABLE_FORECAST_ERROR;
import static org.skerry.model.GridPackage.Literals.SCENARIO__RESERVE_MARGIN;
import static org.skerry.model.GridPackage.Literals.SCENARIO__START_HOUR;
import static org.skerry.model.GridPackage.Literals.SCENARIO__SWITCH_EVERY_HOURS;
import static org.skerry.model.GridPackage.Literals.SOURCE__CAPACITY_KW;
import static org.skerry.model.GridPackage.Literals.SOURCE__CHARGE_EFFICIENCY;
import static org.skerry.model.GridPackage.Literals.SOURCE__CURRENT_LIMIT_PU;
import static org.skerry.model.GridPackage.Literals.SOURCE__DISCHARGE_EFFICIENCY;
import static org.skerry.model.GridPackage.Literals.SOURCE__EFFICIENCY;
import static org.skerry.model.GridPackage.Literals.SOURCE__ENERGY_KWH;
import static org.skerry.model.GridPackage.Literals.SOURCE__FAILURES_PER_YEAR;
import static org.skerry.model.GridPackage.Literals.SOURCE__FUEL_KWH;
import static org.skerry.model.GridPackage.Literals.SOURCE__MAX_PHASE_SHARE;
import static org.skerry.model.GridPackage.Literals.SOURCE__MIN_STATE_OF_CHARGE;
import static org.skerry.model.GridPackage.Literals.SOURCE__MODEL_MAX_PU;
import static org.skerry.model.GridPackage.Literals.SOURCE__MODEL_MIN_PU;
import static org.skerry.model.GridPackage.Literals.SOURCE__RATING_KVA;
import static org.skerry.model.GridPackage.Literals.SOURCE__REPAIR_HOURS;
import static org.skerry.model.GridPackage.Literals.SOURCE__START_FAILURE_PROBABILITY;
import static org.skerry.model.GridPackage.Literals.SOURCE__START_MINUTES;
import static org.skerry.model.GridPackage.Literals.SOURCE__STATE_OF_CHARGE;
import static org.skerry.model.GridPackage.Literals.SOURCE__SUBTRANSIENT_PU;
import static org.skerry.model.GridPackage.Literals.SOURCE__VOLTAGE_SET_POINT_PU;
import static org.skerry.model.GridPackage.Literals.TERMINAL__RATED_KV;
import static org.skerry.model.GridPackage.Literals.TRANSFORMER_TYPE__IMPEDANCE_PERCENT;
import static org.skerry.model.GridPackage.Literals.TRANSFORMER_TYPE__KVA;
import static org.skerry.model.GridPackage.Literals.TRANSFORMER_TYPE__NO_LOAD_CURRENT_PERCENT;
import static org.skerry.model.GridPackage.Literals.TRANSFORMER_TYPE__NO_LOAD_LOSS_KW;
import static org.skerry.model.GridPackage.Literals.TRANSFORMER_TYPE__RESISTANCE_PERCENT;
import static org.skerry.model.GridPackage.Literals.WINDING__KVA;
import static org.skerry.model.GridPackage.Literals.WINDING__MAX_TAP;
import static org.skerry.model.GridPackage.Literals.WINDING__MIN_TAP;
import static org.skerry.model.GridPackage.Literals.WINDING__TAP;
import static org.skerry.model.GridPackage.Literals.WINDING__TAP_STEPS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.skerry.model.Bus;
import org.skerry.model.Element;
import org.skerry.model.Grid;
import org.skerry.model.GridPackage;
import org.skerry.model.Plan;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Words;

/** Every number is finite and makes physical sense. */
public final class RangeRule {
  /** Far above any real network, and low enough that sums of watts stay exact. */
  private static final double LARGEST = 1e10;

  private enum Range {
    ANY(value -> true, ""),
    POSITIVE(value -> value > 0, "must be above 0"),
    NOT_NEGATIVE(value -> value >= 0, "must be 0 or more"),
    SHARE(value -> value >= 0 && value <= 1, "must be from 0 to 1"),
    /** Measured appliances have shares far outside 0 to 1, which cancel each other. */
    COEFFICIENT(value -> Math.abs(value) <= 100, "must be from -100 to 100"),
    COLD_LOAD(value -> value >= 1 && value <= 100, "must be from 1 to 100"),
    PRIORITY(value -> value >= 0.001 && value <= 1e6, "must be from 0.001 to 1000000");

    private final DoublePredicate allows;
    private final String demand;

    Range(DoublePredicate allows, String demand) {
      this.allows = allows;
      this.demand = demand;
    }
  }

  private static final Map<EAttribute, Range> RANGES = new HashMap<>();

  static {
    limit(
        Range.POSITIVE,
        SOURCE__SUBTRANSIENT_PU,
        SOURCE__CURRENT_LIMIT_PU,
        SCENARIO__MAX_INRUSH_RATIO,
        TRANSFORMER_TYPE__KVA,
        TRANSFORMER_TYPE__IMPEDANCE_PERCENT,
        GRID__FREQUENCY_HZ,
        GRID__BASE_MVA,
        BUS__NOMINAL_KV,
        BRANCH__TAP_RATIO,
        PROFILE__STEP_MINUTES,
        WINDING__KVA,
        WINDING__TAP,
        WINDING__MIN_TAP,
        WINDING__MAX_TAP,
        WINDING__TAP_STEPS,
        REGULATOR__WINDING,
        REGULATOR__TAP_WINDING,
        REGULATOR__PHASE,
        REGULATOR__PT_RATIO,
        REGULATOR__CT_AMPS,
        CAPACITOR_CONTROL__PHASE,
        CAPACITOR_CONTROL__PT_RATIO,
        CAPACITOR_CONTROL__CT_RATIO);
    limit(
        Range.NOT_NEGATIVE,
        LOAD__CUSTOMERS,
        SOURCE__FAILURES_PER_YEAR,
        SOURCE__REPAIR_HOURS,
        BRANCH__FAILURES_PER_YEAR,
        BRANCH__REPAIR_HOURS,
        PROTECTION__PICKUP_AMPS,
        PROTECTION__GROUND_PICKUP_AMPS,
        LINE_TYPE__RESISTANCE_OHM_PER_KM,
        LINE_TYPE__CAPACITANCE_NANO_FPER_KM,
        LINE_TYPE__RATED_AMPS,
        TRANSFORMER_TYPE__RESISTANCE_PERCENT,
        TRANSFORMER_TYPE__NO_LOAD_LOSS_KW,
        TRANSFORMER_TYPE__NO_LOAD_CURRENT_PERCENT,
        BUS__MIN_VOLTAGE_PU,
        BUS__MAX_VOLTAGE_PU,
        SOURCE__CAPACITY_KW,
        SOURCE__RATING_KVA,
        SOURCE__VOLTAGE_SET_POINT_PU,
        SOURCE__ENERGY_KWH,
        BRANCH__RATING_KVA,
        BRANCH__LENGTH_KM,
        SCENARIO__START_HOUR,
        SCENARIO__HOURS,
        SCENARIO__SWITCH_EVERY_HOURS,
        SCENARIO__CREWS,
        REPAIR_TIME__HOURS,
        SOURCE__FUEL_KWH,
        SCENARIO__MAX_ANCHORS,
        SCENARIO__MAX_OPERATIONS,
        SCENARIO__MIN_VOLTAGE_PU,
        SCENARIO__MAX_VOLTAGE_PU,
        BRANCH__OPERATING_MINUTES,
        SOURCE__START_MINUTES,
        SCENARIO__LOAD_FORECAST_ERROR,
        SCENARIO__RENEWABLE_FORECAST_ERROR,
        LOAD__MODEL_MIN_PU,
        LOAD__MODEL_MAX_PU,
        LOAD__MODEL_LOW_PU,
        SOURCE__MODEL_MIN_PU,
        SOURCE__MODEL_MAX_PU,
        TERMINAL__RATED_KV,
        CONDUCTORS__NEUTRALS,
        CONDUCTORS__ASSUMED_AMPS,
        REGULATOR__BAND_VOLTS,
        REGULATOR__REVERSE_BAND_VOLTS,
        REGULATOR__REMOTE_PT_RATIO,
        REGULATOR__MOST_STEPS_AT_ONCE);
    limit(
        Range.SHARE,
        SOURCE__STATE_OF_CHARGE,
        SOURCE__MIN_STATE_OF_CHARGE,
        SOURCE__EFFICIENCY,
        SOURCE__CHARGE_EFFICIENCY,
        SOURCE__DISCHARGE_EFFICIENCY,
        SOURCE__START_FAILURE_PROBABILITY,
        SCENARIO__RESERVE_MARGIN,
        SCENARIO__CONFIDENCE,
        SCENARIO__MAX_UNBALANCE,
        SOURCE__MAX_PHASE_SHARE);
    limit(Range.PRIORITY, LOAD__PRIORITY);
    limit(Range.COLD_LOAD, LOAD__COLD_LOAD, SCENARIO__COLD_LOAD);
    limit(
        Range.COEFFICIENT,
        LOAD__CONSTANT_CURRENT_SHARE,
        LOAD__CONSTANT_IMPEDANCE_SHARE,
        LOAD__REACTIVE_CURRENT_SHARE,
        LOAD__REACTIVE_IMPEDANCE_SHARE);
  }

  /** By class: the features that hold numbers or parts. */
  private static final Map<EClass, List<EStructuralFeature>> CHECKED = new ConcurrentHashMap<>();

  private RangeRule() {}

  private static void limit(Range range, EAttribute... attributes) {
    for (EAttribute attribute : attributes) {
      RANGES.put(attribute, range);
    }
  }

  /** Why the attribute cannot take the value, such as "must be above 0". */
  public static Optional<String> objection(EAttribute attribute, double value) {
    if (!(Math.abs(value) <= LARGEST)) {
      return Optional.of("must be a number within ±" + Words.exact(LARGEST));
    }
    Range range = RANGES.getOrDefault(attribute, Range.ANY);
    return range.allows.test(value) ? Optional.empty() : Optional.of(range.demand);
  }

  static List<Finding> check(Grid grid) {
    List<Finding> findings = new ArrayList<>();
    checkNumbers(grid, grid, findings);
    for (Element element : Grids.elements(grid)) {
      if (!(element instanceof Plan)) {
        checkNumbers(element, element, findings);
      }
      if (element instanceof Bus bus && bus.getMinVoltagePu() > bus.getMaxVoltagePu()) {
        findings.add(
            Finding.warning(
                bus,
                "has its lowest voltage above its highest",
                new Finding.Fix(
                    "Swap the two",
                    edits -> {
                      double lowest = bus.getMaxVoltagePu();
                      edits.set(bus, BUS__MAX_VOLTAGE_PU, bus.getMinVoltagePu());
                      edits.set(bus, BUS__MIN_VOLTAGE_PU, lowest);
                    })));
      }
    }
    return findings;
  }

  /** What is wrong in a part, such as a winding, is reported of the element that holds it. */
  private static void checkNumbers(EObject subject, EObject object, List<Finding> findings) {
    for (EStructuralFeature feature :
        CHECKED.computeIfAbsent(object.eClass(), RangeRule::checked)) {
      if (!object.eIsSet(feature)) {
        continue;
      }
      Object content = object.eGet(feature);
      for (Object value : feature.isMany() ? (List<?>) content : List.of(content)) {
        if (value instanceof Number number && feature instanceof EAttribute attribute) {
          objection(attribute, number.doubleValue())
              .ifPresent(
                  why ->
                      findings.add(
                          Finding.error(
                              subject,
                              "has "
                                  + attribute.getName()
                                  + " "
                                  + Words.exact(number.doubleValue())
                                  + ", which "
                                  + why,
                              resets(object, attribute))));
        } else if (value instanceof EObject part) {
          checkNumbers(subject, part, findings);
        }
      }
    }
  }

  /** What a grid or a bus holds is an element, and has its own turn. */
  private static List<EStructuralFeature> checked(EClass type) {
    List<EStructuralFeature> features = new ArrayList<>();
    if (type != GridPackage.Literals.GRID && type != GridPackage.Literals.BUS) {
      features.addAll(type.getEAllContainments());
    }
    type.getEAllAttributes().stream()
        .filter(
            each ->
                each.getEType().getInstanceClass() != String.class
                    && each.getEType().getInstanceClass() != boolean.class)
        .forEach(features::add);
    return features;
  }

  private static Finding.Fix[] resets(EObject object, EAttribute attribute) {
    Object usual = attribute.getDefaultValue();
    return usual instanceof Number number
        ? new Finding.Fix[] {
          new Finding.Fix(
              "Set it to " + Words.exact(number.doubleValue()),
              edits -> edits.set(object, attribute, usual))
        }
        : new Finding.Fix[0];
  }
}
