package org.skerry.editor.actions;

import static org.skerry.model.GridPackage.Literals.BUS__BAR_LENGTH;
import static org.skerry.model.GridPackage.Literals.BUS__X;
import static org.skerry.model.GridPackage.Literals.BUS__Y;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.gef.commands.Command;
import org.eclipse.jface.dialogs.MessageDialog;
import org.skerry.editor.GridDocument;
import org.skerry.editor.Option;
import org.skerry.editor.actions.ActionTable.Group;
import org.skerry.editor.canvas.DiagramViewer;
import org.skerry.editor.commands.Arrangement;
import org.skerry.editor.files.Waiting;
import org.skerry.layout.Drawing;
import org.skerry.layout.Layout;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Grid;

/** Automatic layout, and lining up by hand. */
record ArrangeActions(DiagramViewer viewer, ActionTable table) {
  void addAll() {
    table.add(
        Group.LAYOUT,
        new DiagramAction(
                "Lay Out &All",
                () -> viewer.sheet().size() > 0,
                () -> layOut(grid -> Layout.byShape(List.copyOf(grid.getBuses())), true))
            .command("org.skerry.editor.layOut"));
    table.add(
        Group.LAYOUT,
        new DiagramAction(
            "Lay Out by the &Map",
            () -> viewer.stage().document().grid().getBuses().stream().anyMatch(Bus::isSetMapX),
            this::layOutByMap));
    table.add(
        Group.LAYOUT,
        new DiagramAction(
            "Lay Out the &Selection",
            () -> hasBuses(2),
            () -> {
              List<Bus> buses = buses();
              layOut(grid -> Layout.inPlace(grid, buses), false);
            }));
    align("Align in a &Row", 2, () -> Arrangement.match("Align", buses(), BUS__Y));
    align("Align in a &Column", 2, () -> Arrangement.match("Align", buses(), BUS__X));
    align("Space Evenly Acr&oss", 3, () -> Arrangement.distribute(buses(), BUS__X));
    align("Space Evenly Do&wn", 3, () -> Arrangement.distribute(buses(), BUS__Y));
    align("Match Si&ze", 2, () -> Arrangement.match("Match Size", buses(), BUS__BAR_LENGTH));
    align("&Default Size", 1, () -> Arrangement.resize(buses(), 0));
    table.add(
        Group.ALIGN,
        new DiagramAction(
            "Remove &Bends",
            () ->
                viewer.stage().selection().stream()
                    .anyMatch(
                        asset ->
                            asset instanceof Branch branch && !branch.getBendPoints().isEmpty()),
            () ->
                viewer.execute(
                    Arrangement.bend(viewer.stage().selection(Branch.class), List.of()))));
    table.add(Group.SNAP, Option.SNAP_TO_GRID);
    table.add(Group.SNAP, Option.SNAP_TO_NEIGHBOURS);
  }

  private void align(String label, int fewest, Supplier<Command> command) {
    table.add(
        Group.ALIGN,
        new DiagramAction(label, () -> hasBuses(fewest), () -> viewer.execute(command.get())));
  }

  private List<Bus> buses() {
    return viewer.stage().selection(Bus.class);
  }

  private boolean hasBuses(int fewest) {
    return viewer.stage().selection().stream().filter(Bus.class::isInstance).limit(fewest).count()
        == fewest;
  }

  private void layOutByMap() {
    if (Layout.hasMap(viewer.stage().document().grid())) {
      layOut(Layout::byMap, true);
    } else {
      MessageDialog.openInformation(
          viewer.getControl().getShell(),
          "Lay Out by the Map",
          "Too few buses have coordinates of their own to draw by.");
    }
  }

  private void layOut(Function<Grid, Drawing> method, boolean whole) {
    GridDocument document = viewer.stage().document();
    Waiting.unlessCancelled(document, "Laying out", method)
        .ifPresent(
            drawing -> {
              document.change("Lay Out", drawing::apply);
              if (whole) {
                viewer.camera().fit(viewer.sheet().bounds());
              } else {
                viewer.revealSelection(false);
              }
            });
  }
}
