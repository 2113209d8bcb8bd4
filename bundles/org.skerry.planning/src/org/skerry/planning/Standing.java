package org.skerry.planning;

/**
 * Where a solution stands, in a planner's terms.
 *
 * @param boundKw no plan serves more, whatever its priorities
 * @param gap how far served load times priority may be from the best, as a share; 0 when proven
 */
public record Standing(double servedKw, double boundKw, double gap) {}
