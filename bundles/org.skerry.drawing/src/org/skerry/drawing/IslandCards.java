package org.skerry.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skerry.layout.Box;
import org.skerry.layout.Spot;
import org.skerry.model.Island;
import org.skerry.model.query.PlanWords;

/**
 * Each island's number, name, load and capacity. Up close the card is above the main source. From
 * afar it keeps its size and moves to free paper nearby; where there is none, the number must do.
 */
final class IslandCards {
  private static final int WIDEST = 160;
  private static final double SMALLEST = 0.85;

  /** From afar, more than these would hide the network. The largest islands come first. */
  private static final int MOST_CARDS = 12;

  private static final int MOST_NUMBERS = 30;
  private static final int FURTHEST = 150;
  private static final int DIRECTIONS = 12;

  private final Sheet sheet;
  private final Scene scene;
  private final Box view;
  private final boolean close;
  private final double scale;

  IslandCards(Sheet sheet, Scene scene, double zoom, Box view) {
    this.sheet = sheet;
    this.scene = scene;
    this.view = view;
    close = zoom >= Brush.TEXT_FROM;
    scale = close ? 1 : SMALLEST / zoom;
  }

  void paint(Pen pen, List<Glyph> inView) {
    List<Island> islands = scene.overlay().islands();
    Box reach = close ? view.grown(WIDEST) : view;
    List<Integer> shown =
        IntStream.range(0, islands.size())
            .filter(index -> source(index).filter(reach::overlaps).isPresent())
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -islands.get(index).getServedKw()))
            .toList();
    pen.moved(
        0,
        0,
        scale,
        () -> {
          if (close) {
            paintClose(pen, shown);
          } else if (!shown.isEmpty()) {
            paintAfar(pen, shown.subList(0, Math.min(shown.size(), MOST_NUMBERS)), inView);
          }
        });
  }

  private Optional<Box> source(int index) {
    return scene.overlay().islands().get(index).getAnchors().stream()
        .findFirst()
        .filter(anchor -> !scene.overlay().isDark(anchor))
        .flatMap(sheet::glyph)
        .map(Glyph::symbol);
  }

  private void paintClose(Pen pen, List<Integer> shown) {
    Crowd crowd = new Crowd();
    for (int index : shown) {
      Box source = source(index).orElseThrow();
      Spot middle = new Spot(source.middle().x(), source.y() - sheet.lettering().line() - 4);
      Box card = card(index, middle);
      if (crowd.overlaps(card)) {
        number(pen, index, source.middle().plus(source.width(), 0));
      } else {
        crowd.add(card);
        paintCard(pen, index, middle);
      }
    }
  }

  private void paintAfar(Pen pen, List<Integer> shown, List<Glyph> inView) {
    FreePaper paper = new FreePaper(view, scale);
    inView.stream()
        .filter(BranchGlyph.class::isInstance)
        .forEach(glyph -> paper.take(((BranchGlyph) glyph).path()));
    List<Runnable> cards = new ArrayList<>();
    for (int index : shown) {
      Spot foot = paper.shrunk(source(index).orElseThrow().middle());
      Optional<Spot> place =
          cards.size() < MOST_CARDS ? nearestFree(card(index, foot), paper) : Optional.empty();
      if (place.isPresent()) {

        paper.take(card(index, place.get()).grown(3));
        pen.line(List.of(foot, place.get()), new Pen.Stroke(scene.theme().faintText(), 0.8));
        cards.add(() -> paintCard(pen, index, place.get()));
      } else if (shown.size() < MOST_NUMBERS) {
        number(pen, index, foot.plus(0, -14));
      }
    }
    cards.forEach(Runnable::run);
  }

  private static Optional<Spot> nearestFree(Box card, FreePaper paper) {
    for (int gap = 12; gap <= FURTHEST; gap += 12) {
      for (int turn = 0; turn < DIRECTIONS; turn++) {
        double angle = 2 * Math.PI * turn / DIRECTIONS;
        Spot middle =
            card.middle()
                .plus(
                    (int) (Math.sin(angle) * (gap + card.width() / 2.0)),
                    (int) (-Math.cos(angle) * (gap + card.height() / 2.0)));
        if (paper.isFree(Box.around(middle, card.width() / 2, card.height() / 2))) {
          return Optional.of(middle);
        }
      }
    }
    return Optional.empty();
  }

  private List<Caption> captions(int index, Spot middle) {
    Island island = scene.overlay().islands().get(index);
    Lettering lettering = sheet.lettering();
    return List.of(
        lettering.caption(
            index + 1 + " · " + island.getName(), true, middle.plus(0, -lettering.line()), WIDEST),
        lettering.caption(PlanWords.load(island), false, middle));
  }

  private Box card(int index, Spot middle) {
    return Box.around(
        middle,
        captions(index, middle).stream().mapToInt(line -> line.box().width()).max().orElse(0) / 2
            + 6,
        sheet.lettering().line() + 3);
  }

  private void paintCard(Pen pen, int index, Spot middle) {
    frame(pen, index, card(index, middle));
    captions(index, middle).forEach(line -> pen.text(line, scene.theme().ink()));
  }

  private void number(Pen pen, int index, Spot middle) {
    Caption caption =
        sheet
            .lettering()
            .caption(
                String.valueOf(index + 1), true, middle.plus(0, -sheet.lettering().line() / 2));
    frame(
        pen,
        index,
        Box.around(middle, caption.box().width() / 2 + 4, sheet.lettering().line() / 2 + 2));
    pen.text(caption, scene.theme().ink());
  }

  private void frame(Pen pen, int index, Box box) {
    int colour = scene.overlay().colour(scene.overlay().islands().get(index));
    pen.box(
        box, 5, scene.theme().tint(colour, 0.22), new Pen.Stroke(scene.theme().strong(colour), 1));
  }
}
