package org.skerry.editor.actions;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.ui.actions.ActionFactory;
import org.skerry.editor.NetworkEditor;
import org.skerry.editor.Option;
import org.skerry.editor.actions.ActionTable.Group;
import org.skerry.editor.canvas.Camera;
import org.skerry.editor.canvas.DiagramViewer;
import org.skerry.editor.export.Exporter;

/** Zooming, what the diagram shows, and taking it elsewhere. */
record ViewActions(NetworkEditor editor, DiagramViewer viewer, ActionTable table) {
  void addAll() {
    Camera camera = viewer.camera();
    BooleanSupplier drawn = () -> viewer.sheet().size() > 0;
    table.add(
        Group.ZOOM,
        new DiagramAction("Zoom &In", () -> true, camera.zoomManager()::zoomIn)
            .command("org.skerry.editor.zoomIn"));
    table.add(
        Group.ZOOM,
        new DiagramAction("Zoom &Out", () -> true, camera.zoomManager()::zoomOut)
            .command("org.skerry.editor.zoomOut"));
    table.add(
        Group.ZOOM,
        new DiagramAction("&100%", () -> true, () -> camera.zoomTo(1))
            .command("org.skerry.editor.zoomActual"));
    table.add(
        Group.ZOOM,
        new DiagramAction("&Fit All", drawn, () -> camera.fit(viewer.sheet().bounds()))
            .command("org.skerry.editor.zoomFit"));
    table.add(
        Group.ZOOM,
        new DiagramAction(
            "Fit the &Selection",
            () -> !viewer.stage().selection().isEmpty(),
            () -> viewer.selectedArea().ifPresent(camera::fit)));
    List.of(Option.SHOW_PLAN, Option.SHOW_LEGEND, Option.HIGH_CONTRAST)
        .forEach(option -> table.add(Group.VIEW, option));
    Exporter exporter = new Exporter(editor, viewer);
    table.add(
        Group.EXPORT, new DiagramAction("&Export as PNG, SVG or PDF...", drawn, exporter::export));
    table.add(Group.EXPORT, new DiagramAction("Copy as &Image", drawn, exporter::copy));
    table.add(
        Group.EXPORT, ActionFactory.PRINT, new DiagramAction("P&rint...", drawn, exporter::print));
  }
}
