package org.skerry.io.matpower;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** MATPOWER's names for the columns of its tables, counted from 1. */
final class Columns {
  static final Map<String, Integer> BUS =
      numbered(
          "PQ PV REF NONE BUS_I=1 BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P"
              + " LAM_Q MU_VMAX MU_VMIN");
  static final Map<String, Integer> BRANCH =
      numbered(
          "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS PF=14 QF PT QT MU_SF"
              + " MU_ST ANGMIN=12 ANGMAX MU_ANGMIN=20 MU_ANGMAX");
  static final Map<String, Integer> GEN =
      numbered(
          "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN MU_PMAX=22 MU_PMIN MU_QMAX MU_QMIN"
              + " PC1=11 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF");
  static final Map<String, Integer> COST =
      numbered("PW_LINEAR POLYNOMIAL MODEL=1 STARTUP SHUTDOWN NCOST COST");

  private Columns() {}

  /** What a MATPOWER function yields, in its order. */
  static Map<String, Integer> yieldedBy(String function) {
    return switch (function) {
      case "idx_bus" -> BUS;
      case "idx_brch" -> BRANCH;
      case "idx_gen" -> GEN;
      case "idx_cost" -> COST;
      case "define_constants" -> {
        Map<String, Integer> all = new HashMap<>();
        List.of(BUS, BRANCH, GEN, COST).forEach(all::putAll);
        yield all;
      }
      default -> Map.of();
    };
  }

  /** Names count up from 1, or from the last number given. */
  private static Map<String, Integer> numbered(String names) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    int number = 0;
    for (String entry : names.split(" ")) {
      String[] parts = entry.split("=");
      number = parts.length > 1 ? Integer.parseInt(parts[1]) : number + 1;
      numbers.put(parts[0], number);
    }
    return numbers;
  }
}
