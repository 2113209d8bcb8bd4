package org.skerry.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.skerry.editor.GridDocument;
import org.skerry.editor.NetworkEditor;
import org.skerry.model.Asset;
import org.skerry.model.Bus;
import org.skerry.model.Element;
import org.skerry.model.Grid;
import org.skerry.model.Plan;
import org.skerry.model.query.Grids;

/** The active editor's diagram, worked with the palette and the mouse. */
final class Diagram {
  final NetworkEditor editor = (NetworkEditor) Bench.page().getActiveEditor();
  final GridDocument document = editor.document().orElseThrow();
  final Grid grid = document.grid();
  private final GraphicalViewer viewer = editor.getAdapter(GraphicalViewer.class);

  <T extends Element> T get(String id, Class<T> type) {
    return type.cast(Grids.find(grid, id).orElseThrow());
  }

  void tool(String label) {
    PaletteViewer palette = viewer.getEditDomain().getPaletteViewer();
    for (Object group : palette.getPaletteRoot().getChildren()) {
      for (Object entry : ((PaletteContainer) group).getChildren()) {
        if (((ToolEntry) entry).getLabel().equals(label)) {
          palette.setActiveTool((ToolEntry) entry);
          return;
        }
      }
    }
    fail("the palette has no " + label);
  }

  /** Where a bus's bar, or the middle of anything else, is on the canvas. */
  Point at(String id) {
    Bench.settle();
    viewer.flush();
    Element element = get(id, Element.class);
    IFigure figure = ((GraphicalEditPart) viewer.getEditPartRegistry().get(element)).getFigure();
    Point point =
        element instanceof Bus bus
            ? new Point(bus.getX(), bus.getY())
            : figure.getBounds().getCenter();
    figure.translateToAbsolute(point);
    return point;
  }

  void click(Point point) {
    drag(point, point);
  }

  void drag(Point from, Point to) {
    mouse(SWT.MouseMove, from, 0, 0);
    mouse(SWT.MouseDown, from, 1, 0);
    if (!from.equals(to)) {
      mouse(SWT.MouseMove, from.getTranslated(to).scale(0.5), 0, SWT.BUTTON1);
      mouse(SWT.MouseMove, to, 0, SWT.BUTTON1);
    }
    mouse(SWT.MouseUp, to, 1, SWT.BUTTON1);
    Bench.settle();
  }

  private void mouse(int type, Point point, int button, int held) {
    Event event = new Event();
    event.x = point.x;
    event.y = point.y;
    event.button = button;
    event.stateMask = held;
    viewer.getControl().notifyListeners(type, event);
  }

  Set<String> selected() {
    return ids(viewer.getSelectedEditParts().stream().map(part -> ((EditPart) part).getModel()));
  }

  void assertShowsTheModel() {
    assertEquals(
        ids(Grids.assets(grid).stream()),
        ids(viewer.getEditPartRegistry().keySet().stream().filter(Asset.class::isInstance)));
  }

  private static Set<String> ids(Stream<?> elements) {
    return elements.map(element -> ((Element) element).getId()).collect(Collectors.toSet());
  }

  void partition() {
    Plan before = grid.getActivePlan();
    Bench.menu("Grid", "Partition");
    Bench.waitFor(() -> grid.getActivePlan() != before);
  }

  /** The colour that the diagram paints at the middle of a bus's bar. */
  RGB paintedAt(String id) {
    Point point = at(id);
    Image image = new Image(Display.getCurrent(), point.x + 1, point.y + 1);
    GC gc = new GC(image);
    ((GraphicalEditPart) viewer.getRootEditPart()).getFigure().paint(new SWTGraphics(gc));
    ImageData data = image.getImageData();
    gc.dispose();
    image.dispose();
    return data.palette.getRGB(data.getPixel(point.x, point.y - 1));
  }
}
