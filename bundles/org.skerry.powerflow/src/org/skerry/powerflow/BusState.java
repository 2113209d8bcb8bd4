package org.skerry.powerflow;

import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.Branch;

/**
 * A live bus in a solved load flow.
 *
 * @param feeder the first branch on the path of least impedance to the reference, which has none
 * @param distanceKm the length of that path, as far as its branches have one
 * @param depth the number of branches on it
 */
public record BusState(
    double voltagePu, double angleDegrees, @Nullable Branch feeder, double distanceKm, int depth) {}
