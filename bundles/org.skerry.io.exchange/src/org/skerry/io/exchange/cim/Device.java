package org.skerry.io.exchange.cim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.skerry.model.check.IntegrityRule;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Ids;
import org.skerry.model.query.Words;

/** A piece of conducting equipment, with its terminals in order. */
record Device(Resource resource, List<Resource> terminals) {
  static Device of(Resource resource) throws FileProblem {
    Map<Resource, Double> numbers = new HashMap<>();
    List<Resource> terminals =
        new ArrayList<>(resource.referrers("Terminal", "ConductingEquipment"));
    for (Resource terminal : terminals) {
      numbers.put(terminal, terminal.number("sequenceNumber", 1));
    }
    terminals.sort(Comparator.comparingDouble(terminal -> numbers.getOrDefault(terminal, 1.0)));
    return new Device(resource, terminals);
  }

  void requireTerminals(int count) throws FileProblem {
    if (terminals.size() != count) {
      throw resource.refuse("has " + Words.count(terminals.size(), "terminal") + ", not " + count);
    }
  }

  boolean isInService() throws FileProblem {
    return resource.flag("inService", resource.flag("normallyInService", true));
  }

  boolean isSwitch() {
    return isSwitch(resource);
  }

  static boolean isSwitch(Resource resource) {
    return resource.is(
        "Switch",
        "Breaker",
        "Disconnector",
        "LoadBreakSwitch",
        "Fuse",
        "Recloser",
        "Sectionaliser",
        "Jumper",
        "Cut",
        "ProtectedSwitch",
        "DisconnectingCircuitBreaker");
  }

  String id(Ids ids, String suffix) {
    return ids.claim(IntegrityRule.storable(resource.id) + suffix);
  }
}
