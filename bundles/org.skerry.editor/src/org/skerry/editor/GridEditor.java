package org.skerry.editor;

import java.util.ArrayList;
import java.util.EventObject;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.MouseWheelHandler;
import org.eclipse.gef.MouseWheelZoomHandler;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.dnd.TemplateTransferDropTargetListener;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.gef.ui.actions.ZoomInAction;
import org.eclipse.gef.ui.actions.ZoomOutAction;
import org.eclipse.gef.ui.palette.FlyoutPaletteComposite;
import org.eclipse.gef.ui.palette.PaletteViewerProvider;
import org.eclipse.gef.ui.parts.GraphicalEditorWithFlyoutPalette;
import org.eclipse.gef.ui.parts.GraphicalViewerKeyHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.TransferDropTargetListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.skerry.editor.parts.DiagramPartFactory;
import org.skerry.editor.parts.DiagramRoot;
import org.skerry.editor.properties.PropertiesPage;
import org.skerry.layout.Layout;
import org.skerry.model.Element;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;

/** Edits a network as a one-line diagram. */
public final class GridEditor extends GraphicalEditorWithFlyoutPalette implements NetworkEditor {
  private final DocumentStore store = new DocumentStore();
  private final DiagramRoot root = new DiagramRoot();
  private @Nullable GridDocument document;
  private String refusal = "";
  private @Nullable Composite area;

  public GridEditor() {
    setEditDomain(new DefaultEditDomain(this));
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    setPartName(input.getName());
    try {
      Grid grid = store.load(input);
      Layout.placeMissing(grid);
      document = new GridDocument(grid, getCommandStack());
    } catch (FileProblem e) {
      refusal = e.getMessage();
    }
  }

  @Override
  public Optional<GridDocument> document() {
    return Optional.ofNullable(document);
  }

  @Override
  public void createPartControl(Composite parent) {
    if (document == null) {
      Composite page = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().margins(24, 24).applyTo(page);
      Text message = new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY);
      message.setText("This file cannot be opened. It has not been changed.\n\n" + refusal);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(message);
      area = page;
    } else {
      super.createPartControl(parent);
    }
  }

  @Override
  protected void createGraphicalViewer(Composite parent) {
    Composite column = new Composite(parent, SWT.NONE);
    area = column;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    PlanBanner.create(column, document().orElseThrow());
    super.createGraphicalViewer(column);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(getGraphicalViewer().getControl());
  }

  @Override
  protected @Nullable Control getGraphicalControl() {
    return area;
  }

  @Override
  protected void configureGraphicalViewer() {
    super.configureGraphicalViewer();
    GraphicalViewer viewer = getGraphicalViewer();
    viewer.setRootEditPart(root);
    viewer.setEditPartFactory(new DiagramPartFactory(document().orElseThrow()));
    viewer.setKeyHandler(new GraphicalViewerKeyHandler(viewer));

    viewer.setProperty(
        MouseWheelHandler.KeyGenerator.getKey(SWT.MOD1), MouseWheelZoomHandler.SINGLETON);
    viewer.addDropTargetListener(
        (TransferDropTargetListener) new TemplateTransferDropTargetListener(viewer));
    DiagramMenu menu = new DiagramMenu(viewer, getActionRegistry());
    viewer.setContextMenu(menu);
    getEditorSite().registerContextMenu(ID, menu, viewer, false);
  }

  @Override
  protected void initializeGraphicalViewer() {
    super.initializeGraphicalViewer();
    getGraphicalViewer().setContents(document().orElseThrow().grid());
    root.fitUntilUsed();
  }

  @Override
  protected void createActions() {
    super.createActions();
    getActionRegistry().registerAction(new DeleteAssetsAction(this));
    IHandlerService handlers = getSite().getService(IHandlerService.class);
    for (IAction zoom :
        List.of(
            new ZoomInAction(root.getZoomManager()), new ZoomOutAction(root.getZoomManager()))) {
      getActionRegistry().registerAction(zoom);
      handlers.activateHandler(zoom.getActionDefinitionId(), new ActionHandler(zoom));
    }
  }

  @Override
  protected PaletteRoot getPaletteRoot() {
    return GridPalette.create();
  }

  @Override
  protected PaletteViewerProvider createPaletteViewerProvider() {
    return GridPalette.draggable(getEditDomain());
  }

  @Override
  protected FlyoutPaletteComposite.FlyoutPreferences getPalettePreferences() {
    return new PalettePreferences();
  }

  @Override
  public void select(List<? extends Element> elements) {
    GraphicalViewer viewer = getGraphicalViewer();
    List<EditPart> parts = new ArrayList<>();
    for (Element element : elements) {
      if (viewer.getEditPartRegistry().get(element) instanceof EditPart part) {
        parts.add(part);
      }
    }
    viewer.setSelection(new StructuredSelection(parts));
    if (!parts.isEmpty()) {
      viewer.reveal(parts.get(parts.size() - 1));
      viewer.reveal(parts.get(0));
    }
  }

  @Override
  public void dispose() {
    Optional.ofNullable(document).ifPresent(Job.getJobManager()::cancel);
    super.dispose();
    document = null;
  }

  @Override
  public void setFocus() {
    Control control = document == null ? area : getGraphicalViewer().getControl();
    if (control != null) {
      control.setFocus();
    }
  }

  @Override
  public void commandStackChanged(EventObject event) {
    firePropertyChange(PROP_DIRTY);
    super.commandStackChanged(event);
  }

  @Override
  public boolean isDirty() {
    return getEditorInput() instanceof UnsavedInput || super.isDirty();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return document != null;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (!save(getEditorInput() instanceof UnsavedInput) && monitor != null) {
      // Keeps the editor open when the save was part of closing it.
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    save(true);
  }

  private boolean save(boolean askForName) {
    Optional<IEditorInput> saved =
        document()
            .flatMap(
                open ->
                    store.save(getSite().getShell(), open.grid(), getEditorInput(), askForName));
    saved.ifPresent(
        input -> {
          if (!input.equals(getEditorInput())) {
            setInputWithNotify(input);
            setPartName(input.getName());
          }
          getCommandStack().markSaveLocation();
        });
    return saved.isPresent();
  }

  @Override
  @SuppressWarnings("rawtypes") // GEF 3.2 has no generics.
  @NonNullByDefault({})
  public Object getAdapter(Class type) {
    GridDocument open = document;
    if (open == null) {
      return type == CommandStack.class || type == ActionRegistry.class
          ? super.getAdapter(type)
          : null;
    }
    if (type == ZoomManager.class) {
      return root.getZoomManager();
    }
    if (type == IPropertySheetPage.class) {
      return new PropertiesPage(open, getActionRegistry());
    }
    return type == IContentOutlinePage.class ? new OverviewPage(root) : super.getAdapter(type);
  }
}
