package org.skerry.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.Polyline;
import org.eclipse.draw2d.RectangleFigure;
import org.eclipse.draw2d.ScalableLayeredPane;
import org.eclipse.draw2d.Triangle;
import org.eclipse.draw2d.XYLayout;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.skerry.drawing.Overlay;
import org.skerry.editor.EditorFiles;
import org.skerry.editor.NetworkEditor;
import org.skerry.editor.canvas.Camera;
import org.skerry.editor.canvas.View;
import org.skerry.editor.commands.DiagramCommands;
import org.skerry.layout.Layout;
import org.skerry.layout.Routes;
import org.skerry.layout.Spot;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.Plan;
import org.skerry.model.change.Plans;
import org.skerry.model.files.GridFile;
import org.skerry.model.query.Grids;
import org.skerry.planning.PlanningException;

/**
 * Times the editor on a 10,000-bus feeder, beside the same network in Draw2d's stock figures. It is
 * no test, and runs only when named: see docs/benchmarks.md.
 */
class EditorBenchmark extends InWorkbench {
  private static final int BUSES = 10_000;
  private static final int REPEATS = 21;

  private final Display display = Display.getCurrent();

  /** The longest that the UI thread was busy in one go, since this was last reset. */
  private double longestStall;

  @Test
  void run() throws Exception {
    openLane();
    Bench.page().closeAllEditors(false);
    Grid feeder = LargeFeeder.of(BUSES);
    Layout.placeMissing(feeder);
    GridFile.save(feeder, folder.resolve("large.grid"));
    System.out.println("| Action | Median (ms) | Slowest (ms) |\n|---|---:|---:|");
    long start = System.nanoTime();
    NetworkEditor editor =
        (NetworkEditor) EditorFiles.open(Bench.page(), folder.resolve("large.grid"));
    longestStall = millisSince(start);
    await(() -> editor.document().isPresent());
    Diagram diagram = new Diagram();
    paint(diagram.viewer.getControl());
    report("Open, the first time", millisSince(start));
    report("Longest stall while opening", longestStall);
    showPlan(diagram);
    double fitted = diagram.viewer.camera().view().zoom();
    for (double zoom : new double[] {fitted, 0.1, 0.25, 0.5, 1}) {
      interact(diagram, zoom);
    }
    diagram.viewer.execute(DiagramCommands.move(diagram.grid.getBuses(), 10, 10));
    time(
        "Lay out all",
        3,
        diagram.viewer.getControl(),
        turn -> Bench.menu("Diagram", "Arrange", "Lay Out All"));
    time(
        "Select all",
        3,
        diagram.viewer.getControl(),
        turn ->
            diagram.viewer.selectAssets(turn % 2 == 0 ? Grids.assets(diagram.grid) : List.of()));
    peer(diagram, fitted);
  }

  private void showPlan(Diagram diagram) throws PlanningException {
    Plan plan = LargeFeeder.plan(diagram.grid);
    double[] waits = new double[REPEATS];
    double[] stalls = new double[REPEATS];
    for (int turn = 0; turn < REPEATS; turn++) {
      Bench.settle();
      long start = System.nanoTime();
      diagram.document.change("Partition", edits -> Plans.store(diagram.grid, plan, edits));
      longestStall = millisSince(start);
      await(() -> diagram.document.overlay().state() == Overlay.State.CURRENT);
      long shown = System.nanoTime();
      paint(diagram.viewer.getControl());
      stalls[turn] = Math.max(longestStall, millisSince(shown));
      waits[turn] = millisSince(start);
      if (turn + 1 < REPEATS) {
        diagram.document.stack().undo();
      }
    }
    report("Show a plan: longest stall, repaint included", stalls);
    report("Show a plan, with its check in the background", waits);
  }

  private void interact(Diagram diagram, double zoom) {
    Camera camera = diagram.viewer.camera();
    Control canvas = diagram.viewer.getControl();
    Bus bus = busiest(diagram, zoom);
    View view = View.around(Spot.of(bus), camera.view().width(), camera.view().height(), zoom);
    camera.show(view);
    String at = String.format(Locale.ROOT, " at %.1f%%", 100 * zoom);
    time("Pan" + at, REPEATS, canvas, turn -> camera.show(view.panned(7 * turn + 1, 3)));
    time("Zoom" + at, REPEATS, canvas, turn -> camera.zoomTo(zoom * (1 + 0.002 * (turn + 1))));
    time(
        "Move a bus" + at,
        REPEATS,
        canvas,
        turn ->
            diagram.viewer.execute(
                DiagramCommands.move(List.of(bus), turn % 2 == 0 ? 10 : -10, 0)));
  }

  /** Times are taken where most is in view. */
  private static Bus busiest(Diagram diagram, double zoom) {
    View now = diagram.viewer.camera().view();
    return IntStream.range(0, BUSES / 50)
        .mapToObj(i -> diagram.grid.getBuses().get(50 * i))
        .max(
            Comparator.comparingInt(
                bus ->
                    diagram
                        .viewer
                        .sheet()
                        .within(View.around(Spot.of(bus), now.width(), now.height(), zoom).area())
                        .size()))
        .get();
  }

  private void peer(Diagram diagram, double fitted) {
    View size = diagram.viewer.camera().view();
    long start = System.nanoTime();
    Shell shell = new Shell(display, SWT.NO_TRIM);
    shell.setLayout(new FillLayout());
    FigureCanvas canvas = new FigureCanvas(shell);
    ScalableLayeredPane pane = new ScalableLayeredPane();
    pane.add(stockFigures(diagram.grid));
    pane.setScale(fitted);
    canvas.setContents(pane);
    shell.setSize(size.width(), size.height());
    shell.open();
    paint(canvas);
    report("Stock figures: build and first paint, without loading", millisSince(start));
    for (double zoom : new double[] {fitted, 0.25, 1}) {
      View view = View.around(Spot.of(busiest(diagram, zoom)), size.width(), size.height(), zoom);
      time(
          String.format(Locale.ROOT, "Stock figures: zoom at %.1f%%", 100 * zoom),
          5,
          canvas,
          turn -> {
            pane.setScale(zoom * (1 + 0.002 * (turn + 1)));
            canvas.getLightweightSystem().getUpdateManager().performUpdate();
            canvas.scrollTo(view.x(), view.y());
          });
    }
    shell.dispose();
  }

  private static IFigure stockFigures(Grid grid) {
    Layer layer = new Layer();
    layer.setLayoutManager(new XYLayout());
    for (Bus bus : grid.getBuses()) {
      layer.add(new RectangleFigure(), new Rectangle(bus.getX() - 3, bus.getY() - 16, 6, 32));
      layer.add(
          new org.eclipse.draw2d.Label(bus.getId()),
          new Rectangle(bus.getX() - 40, bus.getY() - 32, 80, 16));
      layer.add(new Triangle(), new Rectangle(bus.getX() - 6, bus.getY() + 24, 12, 12));
      layer.add(
          new org.eclipse.draw2d.Label("35 kW"),
          new Rectangle(bus.getX() - 40, bus.getY() + 38, 80, 16));
    }
    for (Branch branch : grid.getBranches()) {
      Polyline line = new Polyline();
      Routes.of(branch).forEach(spot -> line.addPoint(new Point(spot.x(), spot.y())));
      layer.add(line);
    }
    return layer;
  }

  private void time(String action, int repeats, Control canvas, IntConsumer work) {
    double[] millis = new double[repeats];
    for (int turn = 0; turn < repeats; turn++) {
      Bench.settle();
      long start = System.nanoTime();
      work.accept(turn);
      paint(canvas);
      millis[turn] = millisSince(start);
    }
    report(action, millis);
  }

  /** Waits for the canvas's own next paint, so that the time is what a planner would see. */
  private void paint(Control canvas) {
    boolean[] painted = {false};
    Listener listener = event -> painted[0] = true;
    canvas.addListener(SWT.Paint, listener);
    canvas.redraw();
    await(() -> painted[0]);
    canvas.removeListener(SWT.Paint, listener);
  }

  private void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      long start = System.nanoTime();
      if (!display.readAndDispatch()) {
        LockSupport.parkNanos(200_000);
      }
      longestStall = Math.max(longestStall, millisSince(start));
    }
  }

  private static double millisSince(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  private static void report(String action, double... millis) {
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f | %.0f |%n",
        action,
        millis[millis.length / 2],
        millis[millis.length - 1]);
  }
}
