package org.skerry.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;

/** Says what a user of the host sees of Skerry, and then uses it on the file in host.open. */
public final class Visit implements IStartup {
  private static final String GUEST = "org.skerry.";

  private final IWorkbench workbench = PlatformUI.getWorkbench();

  @Override
  public void earlyStartup() {
    workbench.getDisplay().asyncExec(this::visit);
  }

  private void visit() {
    IWorkbenchWindow window = workbench.getWorkbenchWindows()[0];
    System.out.println("Menus: " + Menus.openEach(window));
    System.out.println("Keys taken: " + keysTaken());
    System.out.println("Files taken: " + filesTaken());
    new Partitioning(window).start(Path.of(System.getProperty("host.open")));
  }

  /** Bound to Skerry's commands outside its own editor. */
  private List<Binding> keysTaken() {
    return Stream.of(
            Objects.requireNonNull(workbench.getService(IBindingService.class)).getBindings())
        .filter(key -> key.getParameterizedCommand() != null)
        .filter(key -> key.getParameterizedCommand().getId().startsWith(GUEST))
        .filter(key -> !key.getContextId().startsWith(GUEST))
        .toList();
  }

  /** The kinds of file that a double click would hand to Skerry. */
  private List<String> filesTaken() {
    return Stream.of("grid", "m", "raw", "json", "xml", "csv", "xlsx", "zip")
        .filter(
            extension -> {
              var editor = workbench.getEditorRegistry().getDefaultEditor("a." + extension);
              return editor != null && editor.getId().startsWith(GUEST);
            })
        .toList();
  }
}
