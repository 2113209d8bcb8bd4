package org.skerry.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Consumer;
import org.skerry.layout.Box;
import org.skerry.layout.Spot;

/**
 * Draws into pixels in memory, for views from afar: a native call for each of 10,000 shapes takes
 * too long. It has no text, since fonts would start AWT's toolkit beside SWT's.
 */
public final class RasterPen implements Pen {
  private final Graphics2D graphics;
  private Stroke inUse = Stroke.NONE;

  private RasterPen(Graphics2D graphics) {
    this.graphics = graphics;
  }

  /** Returns blue, green, red and a spare byte for each pixel, row by row, as screens take them. */
  public static byte[] draw(int width, int height, int paper, Consumer<Pen> drawing) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(new Color(paper));
    graphics.fillRect(0, 0, width, height);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    drawing.accept(new RasterPen(graphics));
    graphics.dispose();
    ByteBuffer bytes =
        ByteBuffer.allocate(Integer.BYTES * width * height).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(((DataBufferInt) image.getRaster().getDataBuffer()).getData());
    return bytes.array();
  }

  /** Single stretches with square ends take Java2D's fast route; at this size they look alike. */
  @Override
  public void line(List<Spot> path, Stroke stroke) {
    use(stroke);
    for (int i = 1; i < path.size(); i++) {
      graphics.drawLine(path.get(i - 1).x(), path.get(i - 1).y(), path.get(i).x(), path.get(i).y());
    }
  }

  @Override
  public void polygon(List<Spot> corners, int fill, Stroke stroke) {
    Path2D outline = new Path2D.Float();
    outline.moveTo(corners.get(0).x(), corners.get(0).y());
    corners.forEach(corner -> outline.lineTo(corner.x(), corner.y()));
    outline.closePath();
    shape(outline, fill, stroke);
  }

  @Override
  public void box(Box box, int radius, int fill, Stroke stroke) {
    boolean sharp = radius * graphics.getTransform().getScaleX() < 1;
    shape(
        sharp
            ? new Rectangle2D.Float(box.x(), box.y(), box.width(), box.height())
            : new RoundRectangle2D.Float(
                box.x(), box.y(), box.width(), box.height(), 2 * radius, 2 * radius),
        fill,
        stroke);
  }

  @Override
  public void text(Caption caption, int colour) {
    throw new UnsupportedOperationException("views from afar have no text");
  }

  @Override
  public void image(BufferedImage image, Box box) {
    graphics.drawImage(image, box.x(), box.y(), box.width(), box.height(), null);
  }

  @Override
  public void moved(double right, double down, double scale, Runnable drawing) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(right, down);
    graphics.scale(scale, scale);
    drawing.run();
    graphics.setTransform(before);
  }

  private void shape(Shape shape, int fill, Stroke stroke) {
    if (fill != HOLLOW) {
      graphics.setColor(new Color(fill));
      inUse = Stroke.NONE;
      graphics.fill(shape);
    }
    if (stroke.width() > 0) {
      use(stroke);
      graphics.draw(shape);
    }
  }

  private void use(Stroke stroke) {
    // Java2D rebuilds its pipeline after each change.
    if (stroke.equals(inUse)) {
      return;
    }
    inUse = stroke;
    graphics.setColor(new Color(stroke.colour()));
    graphics.setStroke(
        new BasicStroke(
            (float) stroke.width(),
            BasicStroke.CAP_SQUARE,
            BasicStroke.JOIN_MITER,
            2,
            stroke.dashed() ? new float[] {stroke.dash()} : null,
            0));
  }
}
