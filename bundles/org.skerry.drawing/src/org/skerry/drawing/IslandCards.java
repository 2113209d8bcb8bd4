package org.skerry.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.skerry.layout.Box;
import org.skerry.layout.Spot;
import org.skerry.model.Asset;
import org.skerry.model.Island;
import org.skerry.model.Source;
import org.skerry.model.query.Words;

/** Each island's number, name, load and capacity, above its main source. */
final class IslandCards {
  private static final int WIDEST = 130;

  /** From afar, cards keep this size. */
  private static final double SMALLEST = 0.85;

  /** From afar, more cards than this would hide the network. */
  private static final int MOST_FROM_AFAR = 16;

  private final Sheet sheet;
  private final Scene scene;
  private final double zoom;
  private final double scale;

  IslandCards(Sheet sheet, Scene scene, double zoom) {
    this.sheet = sheet;
    this.scene = scene;
    this.zoom = zoom;
    scale = zoom >= Brush.TEXT_FROM ? 1 : SMALLEST / zoom;
  }

  /** Where cards would overlap, the island that serves more keeps its own. */
  void paint(Pen pen, List<Glyph> inView) {
    List<Island> islands = scene.overlay().islands();
    List<Integer> order = new ArrayList<>(IntStream.range(0, islands.size()).boxed().toList());
    order.sort(Comparator.comparingDouble(index -> -islands.get(index).getServedKw()));
    Set<Asset> visible = new HashSet<>();
    inView.stream().map(Glyph::asset).filter(Source.class::isInstance).forEach(visible::add);
    Crowd crowd = new Crowd();
    pen.moved(
        0,
        0,
        scale,
        () -> {
          int left = scale > 1 ? MOST_FROM_AFAR : Integer.MAX_VALUE;
          for (int index : order) {
            Optional<Source> main =
                islands.get(index).getAnchors().stream().findFirst().filter(visible::contains);
            Optional<Glyph> source = main.flatMap(sheet::glyph);
            if (left > 0 && source.isPresent() && card(pen, index, source.get().symbol(), crowd)) {
              left--;
            }
          }
        });
  }

  private boolean card(Pen pen, int index, Box source, Crowd crowd) {
    Island island = scene.overlay().islands().get(index);
    Lettering lettering = sheet.lettering();
    Spot foot =
        new Spot(
            (int) Math.round(source.middle().x() / scale), (int) Math.round(source.y() / scale));
    Spot top = foot.plus(0, -2 * lettering.line() - (zoom >= Brush.TEXT_FROM ? 4 : 10));
    Caption name = lettering.caption(index + 1 + " · " + island.getName(), true, top, WIDEST);
    Caption balance =
        lettering.caption(
            Words.powerOf(island.getServedKw(), island.getCapacityKw()),
            false,
            top.plus(0, lettering.line()));
    Box text = name.box().union(balance.box());
    Box card = new Box(text.x() - 6, text.y() - 2, text.width() + 12, text.height() + 5);
    if (crowd.overlaps(card)) {
      return false;
    }
    crowd.add(scale > 1 ? card.grown(12) : card);
    int colour = scene.overlay().colour(island);
    Pen.Stroke edge = new Pen.Stroke(scene.theme().strong(colour), 1);
    pen.line(List.of(new Spot(foot.x(), card.bottom()), foot), edge);
    pen.box(card, 5, scene.theme().tint(colour, 0.22), edge);
    pen.text(name, scene.theme().ink());
    pen.text(balance, scene.theme().ink());
    return true;
  }
}
