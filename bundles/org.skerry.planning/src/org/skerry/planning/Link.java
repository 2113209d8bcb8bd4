package org.skerry.planning;

import java.util.List;
import org.skerry.model.Branch;
import org.skerry.model.query.Outage;
import org.skerry.solver.rules.Network;

/**
 * The available branches between two buses that are in the same normal state. They count as one
 * line and switch together, as the three phases of a regulator bank must.
 *
 * @param from the first end's node
 */
record Link(int from, int to, Network.Kind kind, List<Branch> branches) {
  Network.Edge edge(Outage outage) {
    long rating = 0;
    for (Branch branch : branches) {
      rating =
          Math.min(Network.UNRATED, rating + outage.ratingWatts(branch).orElse(Network.UNRATED));
    }
    return new Network.Edge(from, to, rating, rating, kind, branches.size());
  }
}
