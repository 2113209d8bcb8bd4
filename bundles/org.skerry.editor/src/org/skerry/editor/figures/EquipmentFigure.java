package org.skerry.editor.figures;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.skerry.editor.overlay.Overlay;
import org.skerry.layout.Spacing;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;
import org.skerry.model.Load;
import org.skerry.model.Source;
import org.skerry.model.edit.Labels;
import org.skerry.model.query.Grids;

/** A source above its bar, or a load or shunt below it, with a stem, its name and its size. */
public final class EquipmentFigure extends Figure {
  private static final int SOURCE_RISE = Spacing.ABOVE - 2 * Lettering.LINE - Symbols.SOURCE - 2;
  private static final int LOAD_DROP = Spacing.BAR + 15;

  private final Equipment equipment;
  private final Supplier<Overlay> overlay;
  private Point foot = new Point();
  private Point centre = new Point();
  private List<String> lines = List.of();
  private Rectangle body = new Rectangle();

  public EquipmentFigure(Equipment equipment, Supplier<Overlay> overlay) {
    this.equipment = equipment;
    this.overlay = overlay;
  }

  /** The middle of the symbol. */
  static Point centreOf(Equipment equipment) {
    Bus bus = Grids.busOf(equipment);
    boolean above = equipment instanceof Source;
    List<Equipment> row =
        Grids.equipment(bus).stream().filter(each -> each instanceof Source == above).toList();
    int x = bus.getX() + (2 * row.indexOf(equipment) - row.size() + 1) * Spacing.SLOT / 2;
    return new Point(x, bus.getY() + (above ? -SOURCE_RISE : LOAD_DROP));
  }

  /** Where the labels under a bar end. */
  static int bottomOf(Bus bus) {
    return bus.getY()
        + Grids.equipment(bus).stream()
            .filter(each -> !(each instanceof Source))
            .mapToInt(each -> LOAD_DROP + 8 + Lettering.LINE * label(each).size())
            .max()
            .orElse(Spacing.BAR);
  }

  private static List<String> label(Equipment equipment) {
    String name =
        equipment.getName().equals(Grids.busOf(equipment).getName()) ? "" : equipment.getName();
    return Stream.of(name, Labels.size(equipment)).filter(line -> !line.isBlank()).toList();
  }

  /** Measures the figure for the equipment as it is now, and returns its bounds. */
  public Rectangle place() {
    Bus bus = Grids.busOf(equipment);
    boolean above = equipment instanceof Source;
    foot = new Point(bus.getX(), bus.getY() + (above ? -Spacing.BAR : Spacing.BAR));
    centre = centreOf(equipment);
    int room = centre.x == foot.x ? Spacing.COLUMN - 2 : Spacing.SLOT - 2;
    lines =
        label(equipment).stream()
            .map(line -> Lettering.fit(line, Lettering.plain(), room))
            .toList();
    int width =
        Math.max(
            44,
            lines.stream()
                .mapToInt(line -> Lettering.width(line, Lettering.plain()) + 4)
                .max()
                .orElse(0));
    int height = lines.size() * Lettering.LINE;
    body =
        above
            ? new Rectangle(
                centre.x - width / 2,
                centre.y - Symbols.SOURCE - 2 - height,
                width,
                height + 2 * Symbols.SOURCE + 4)
            : new Rectangle(centre.x - width / 2, centre.y - 8, width, height + 18);
    return body.getUnion(new Rectangle(foot.x - 2, foot.y - 1, 4, 2));
  }

  @Override
  public boolean containsPoint(int x, int y) {
    return body.contains(x, y);
  }

  @Override
  public IFigure getToolTip() {
    return Lettering.tooltip(equipment);
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    Overlay plan = overlay.get();
    Ink ink = new Ink(getBackgroundColor());
    graphics.setForegroundColor(ink.of(equipment, plan));
    graphics.setLineWidth(2);
    int elbow = foot.y + 4 * Integer.signum(centre.y - foot.y);
    int end = equipment instanceof Source ? centre.y : centre.y - 6;
    graphics.drawPolyline(
        new int[] {foot.x, foot.y, foot.x, elbow, centre.x, elbow, centre.x, end});
    if (equipment instanceof Source source) {
      Symbols.source(graphics, source, centre.x, centre.y);
    } else if (equipment instanceof Load load) {
      Symbols.load(graphics, centre.x, centre.y, load.getKw() < 0, !plan.isDark(load));
    } else {
      Symbols.shunt(graphics, centre.x, centre.y);
    }
    graphics.setForegroundColor(ink.text(equipment, plan));
    int top = equipment instanceof Source ? body.y : centre.y + 8;
    for (int i = 0; i < lines.size(); i++) {
      Lettering.centre(
          graphics, lines.get(i), Lettering.plain(), centre.x, top + i * Lettering.LINE);
    }
    paintMarks(graphics, plan);
  }

  private void paintMarks(Graphics graphics, Overlay plan) {
    if (equipment instanceof Load load && load.getPriority() > 1) {
      Lettering.centre(graphics, "★", Lettering.plain(), centre.x - 14, centre.y - 8);
    }
    boolean wanted = equipment instanceof Load load ? load.getKw() > 0 : plan.isLost(equipment);
    if (plan.isSwitched(equipment)) {
      Symbols.tag(graphics, "shed", Ink.OPEN, centre.x, centre.y);
    } else if (wanted && plan.isDark(equipment) && Grids.isWorking(equipment)) {
      graphics.setForegroundColor(Ink.OPEN);
      graphics.setLineWidth(2);
      boolean beside = equipment instanceof Load;
      Symbols.cross(graphics, centre.x + (beside ? 14 : 0), centre.y, beside ? 4 : Symbols.SOURCE);
    }
  }
}
