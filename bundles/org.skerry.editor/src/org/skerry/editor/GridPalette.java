package org.skerry.editor;

import java.util.List;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.dnd.TemplateTransferDragSourceListener;
import org.eclipse.gef.palette.CombinedTemplateCreationEntry;
import org.eclipse.gef.palette.ConnectionCreationToolEntry;
import org.eclipse.gef.palette.MarqueeToolEntry;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.PanningSelectionToolEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gef.ui.palette.PaletteViewerProvider;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.util.TransferDragSourceListener;
import org.skerry.editor.commands.Template;
import org.skerry.model.BranchKind;
import org.skerry.model.GridPackage;
import org.skerry.model.SourceKind;
import org.skerry.model.edit.Icons;
import org.skerry.model.query.Words;

/** The palette's tools. Click one and then the diagram, or drag it there. */
final class GridPalette {
  private GridPalette() {}

  static PaletteRoot create() {
    ToolEntry select = new PanningSelectionToolEntry();
    PaletteGroup tools = new PaletteGroup("Tools");
    tools.add(select);
    tools.add(new MarqueeToolEntry());

    PaletteDrawer network = new PaletteDrawer("Network");
    network.add(part("Bus", "Click the diagram to add a bus", GridPackage.Literals.BUS, "bus"));
    for (BranchKind kind : BranchKind.VALUES) {
      ImageDescriptor icon = icon(kind.getLiteral());
      network.add(
          new ConnectionCreationToolEntry(
              Words.capitalised(kind.getLiteral()),
              "Click one bus, then another",
              new Template(kind),
              icon,
              icon));
    }
    network.add(part("Load", "Click a bus to attach a load", GridPackage.Literals.LOAD, "load"));

    PaletteDrawer sources = new PaletteDrawer("Sources");
    for (SourceKind kind :
        List.of(
            SourceKind.GENERATOR,
            SourceKind.STORAGE,
            SourceKind.SOLAR,
            SourceKind.WIND,
            SourceKind.GRID)) {
      String label = kind == SourceKind.GRID ? "Main grid" : Words.capitalised(kind.getLiteral());
      sources.add(part(label, "Click a bus to attach it", kind, kind.getLiteral()));
    }

    PaletteRoot root = new PaletteRoot();
    List.of(tools, network, sources).forEach(root::add);
    root.setDefaultEntry(select);
    return root;
  }

  private static ToolEntry part(String label, String hint, Object type, String iconName) {
    Template template = new Template(type);
    return new CombinedTemplateCreationEntry(
        label, hint, template, template, icon(iconName), icon(iconName));
  }

  private static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(Icons.named(name));
  }

  static PaletteViewerProvider draggable(EditDomain domain) {
    return new PaletteViewerProvider(domain) {
      @Override
      protected void configurePaletteViewer(PaletteViewer viewer) {
        super.configurePaletteViewer(viewer);
        viewer.addDragSourceListener(
            (TransferDragSourceListener) new TemplateTransferDragSourceListener(viewer));
      }
    };
  }
}
