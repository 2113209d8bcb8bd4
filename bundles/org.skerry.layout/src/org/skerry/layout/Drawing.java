package org.skerry.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.skerry.model.Branch;
import org.skerry.model.Bus;

/** Positions and bend points that a layout has chosen. */
record Drawing(Map<Bus, Spot> buses, Map<Branch, List<Spot>> bends) {
  Drawing() {
    this(new HashMap<>(), new HashMap<>());
  }
}
