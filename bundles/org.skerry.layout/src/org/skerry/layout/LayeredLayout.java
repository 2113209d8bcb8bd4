package org.skerry.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.elk.alg.layered.options.EdgeStraighteningStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.IndividualSpacings;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.skerry.model.Branch;
import org.skerry.model.Bus;

/** Lays out a meshed network with ELK's layered method, from the substation on the left. */
final class LayeredLayout {
  private static final int MARGIN = 30;

  private final ElkNode graph = ElkGraphUtil.createGraph();
  private final Map<Bus, ElkNode> boxes = new HashMap<>();
  private final Map<Branch, ElkEdge> edges = new HashMap<>();

  static {
    // By hand, since a service loader does not see across bundles.
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private LayeredLayout() {
    graph.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
    graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
    // Straightening breaks ELK's own assertions on some transmission cases.
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_BK_EDGE_STRAIGHTENING, EdgeStraighteningStrategy.NONE);
    graph.setProperty(CoreOptions.SPACING_NODE_NODE, 0.0);
    graph.setProperty(CoreOptions.SPACING_EDGE_NODE, 4.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 10.0);
  }

  static Drawing draw(Forest forest) {
    LayeredLayout layout = new LayeredLayout();
    Map<ElkNode, Integer> rank = new HashMap<>();
    for (Forest.Node node : forest.order()) {
      ElkNode box = ElkGraphUtil.createNode(layout.graph);
      box.setDimensions(Spacing.width(node.bus), Spacing.ROW);
      layout.boxes.put(node.bus, box);
      rank.put(box, rank.size());
    }
    for (Branch branch : forest.branches()) {
      List<ElkNode> ends =
          new ArrayList<>(List.of(layout.box(branch.getFrom()), layout.box(branch.getTo())));
      ends.sort(Comparator.comparing(rank::get));
      layout.edges.put(branch, ElkGraphUtil.createSimpleEdge(ends.get(0), ends.get(1)));
    }
    layout.boxes.values().forEach(LayeredLayout::keepEdgesOnBar);
    new RecursiveGraphLayoutEngine().layout(layout.graph, new BasicProgressMonitor());
    return layout.read();
  }

  private static void keepEdgesOnBar(ElkNode box) {
    box.setProperty(LayeredOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
    int most = Math.max(2, Math.max(box.getIncomingEdges().size(), box.getOutgoingEdges().size()));
    IndividualSpacings spacings = new IndividualSpacings();
    spacings.setProperty(
        CoreOptions.SPACING_PORT_PORT, Math.min(Spacing.PORT, 2.0 * Spacing.PORT / (most - 1)));
    box.setProperty(CoreOptions.SPACING_INDIVIDUAL, spacings);
  }

  private ElkNode box(Bus bus) {
    return Objects.requireNonNull(boxes.get(bus));
  }

  private Drawing read() {
    Drawing drawing = new Drawing(false);
    boxes.forEach(
        (bus, box) ->
            drawing
                .buses()
                .put(bus, spot(box.getX() + box.getWidth() / 2, box.getY() + box.getHeight() / 2)));
    edges.forEach(
        (branch, edge) -> {
          List<Spot> bends = new ArrayList<>();
          edge.getSections()
              .get(0)
              .getBendPoints()
              .forEach(bend -> bends.add(spot(bend.getX(), bend.getY())));
          if (edge.getSources().get(0) != box(branch.getFrom())) {
            Collections.reverse(bends);
          }
          drawing.bends().put(branch, bends);
        });
    return drawing;
  }

  private static Spot spot(double x, double y) {
    return new Spot(MARGIN + (int) Math.round(x), MARGIN + (int) Math.round(y));
  }
}
