package org.skerry.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.skerry.model.files.FileProblem;

/** Where new .grid files go unless the planner says otherwise. */
public final class NetworksFolder {
  private static final String PROJECT = "Networks";

  private NetworksFolder() {}

  /** The selected folder, else the project "Networks", which {@link #prepare} makes when needed. */
  public static Path suggest(IStructuredSelection selection) {
    @Nullable Object selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    IContainer folder =
        selected instanceof IContainer container
            ? container
            : selected instanceof IFile file ? file.getParent() : null;
    return folder != null && folder.isAccessible() && folder.getLocation() != null
        ? folder.getLocation().toPath()
        : standard();
  }

  /** Makes the file's folder, as a project if it is the standard one. */
  public static void prepare(Path file) throws FileProblem {
    Path folder = file.toAbsolutePath().getParent();
    try {
      Files.createDirectories(folder);
      if (folder.equals(standard())) {
        // As one operation, or the check for a missing encoding could run in between.
        ResourcesPlugin.getWorkspace().run(NetworksFolder::openProject, null);
      }
    } catch (IOException e) {
      throw FileProblem.cannot("write", file, e);
    } catch (CoreException e) {
      throw new FileProblem(file, String.valueOf(e.getMessage()));
    }
  }

  private static void openProject(@Nullable IProgressMonitor monitor) throws CoreException {
    boolean isNew = !project().exists();
    if (isNew) {
      project().create(null);
    }
    project().open(null);
    if (isNew || project().getDefaultCharset(false) == null) {
      project().setDefaultCharset("UTF-8", null);
    }
  }

  /** The name, or with a number if a file in the folder has it. */
  static Path freeName(Path folder, String name) {
    Path file = folder.resolve(name);
    for (int number = 2; Files.exists(file); number++) {
      file = folder.resolve(name.replaceFirst("\\.[^.]*$", "-" + number + "$0"));
    }
    return file;
  }

  private static IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
  }

  private static Path standard() {
    IPath location = project().getLocation();
    return location != null
        ? location.toPath()
        : ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath().resolve(PROJECT);
  }
}
