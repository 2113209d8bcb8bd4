package org.skerry.editor.canvas;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.skerry.drawing.Painter;
import org.skerry.drawing.Pen;
import org.skerry.drawing.RasterPen;
import org.skerry.drawing.Scene;
import org.skerry.drawing.Sheet;
import org.skerry.layout.Box;
import org.skerry.layout.Spot;

/** A window on a diagram. Its corner and its size are in pixels of the zoomed diagram. */
public record View(int x, int y, int width, int height, double zoom) {
  private static final PaletteData BLUE_GREEN_RED = new PaletteData(0xFF00, 0xFF0000, 0xFF000000);

  /** With the spot in its middle. */
  public static View around(Spot middle, int width, int height, double zoom) {
    return new View(
        (int) Math.round(middle.x() * zoom - width / 2.0),
        (int) Math.round(middle.y() * zoom - height / 2.0),
        width,
        height,
        zoom);
  }

  /** Shows all of the area, no larger than life. */
  public static View fitting(Box area, int width, int height) {
    double zoom =
        Math.min(
            1,
            Math.min(
                Math.max(1, width - 16.0) / (area.width() + 1),
                Math.max(1, height - 16.0) / (area.height() + 1)));
    return around(area.middle(), width, height, zoom);
  }

  public Spot toDiagram(int right, int down) {
    return new Spot((int) Math.round((x + right) / zoom), (int) Math.round((y + down) / zoom));
  }

  public Spot toScreen(Spot spot) {
    return new Spot((int) Math.round(spot.x() * zoom - x), (int) Math.round(spot.y() * zoom - y));
  }

  public Box area() {
    return Box.of(List.of(toDiagram(0, 0), toDiagram(width, height)));
  }

  public View panned(int right, int down) {
    return new View(x + right, y + down, width, height, zoom);
  }

  /** What is at this pixel stays there. */
  public View zoomedAt(int right, int down, double newZoom) {
    return new View(
        (int) Math.round((x + right) * newZoom / zoom - right),
        (int) Math.round((y + down) * newZoom / zoom - down),
        width,
        height,
        newZoom);
  }

  /** The caller disposes of the image. */
  public Image render(Sheet sheet, Scene scene, boolean withLabels) {
    Painter painter = new Painter(sheet, scene, area(), zoom);
    int paper = scene.theme().paper();
    Image image = painter.showsText() ? blank(paper) : raster(paper, painter::network);
    GC gc = new GC(image);
    Pen pen = new GcPen(gc);
    pen.moved(
        -x,
        -y,
        zoom,
        () -> {
          if (painter.showsText()) {
            painter.network(pen);
          }
          if (withLabels) {
            painter.labels(pen);
          }
        });
    gc.dispose();
    return image;
  }

  /** On GTK an image made by its size has one pixel a point, which is quicker but blurs at 200%. */
  private Image blank(int paper) {
    Display display = Display.getCurrent();
    if (Stream.of(display.getMonitors()).anyMatch(monitor -> monitor.getZoom() > 100)) {
      return raster(paper, pen -> {});
    }
    Image image = new Image(display, Math.max(1, width), Math.max(1, height));
    GC gc = new GC(image);
    gc.setBackground(Screen.colour(paper));
    gc.fillRectangle(0, 0, width, height);
    gc.dispose();
    return image;
  }

  /** At the screen's own density. */
  private Image raster(int paper, Consumer<Pen> drawing) {
    ImageDataProvider pixels =
        percent -> {
          double density = percent / 100.0;
          int columns = Math.max(1, width) * percent / 100;
          int rows = Math.max(1, height) * percent / 100;
          byte[] bytes =
              RasterPen.draw(
                  columns,
                  rows,
                  paper,
                  pen ->
                      pen.moved(
                          -x * density, -y * density, zoom * density, () -> drawing.accept(pen)));
          return new ImageData(columns, rows, 32, BLUE_GREEN_RED, 1, bytes);
        };
    return new Image(Display.getCurrent(), pixels);
  }
}
