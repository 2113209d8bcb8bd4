package org.skerry.editor;

import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.GridFile;

/** Between editor inputs and files, inside the workspace or outside it. */
public final class EditorFiles {
  private EditorFiles() {}

  /** Also tells the workspace that the file may have changed. */
  public static IEditorInput inputFor(Path file) {
    URI uri = file.toAbsolutePath().normalize().toUri();
    for (IFile candidate : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(uri)) {
      try {
        candidate.refreshLocal(IResource.DEPTH_ZERO, null);
      } catch (CoreException e) {
        ILog.get().log(e.getStatus());
      }
      if (candidate.exists()) {
        return new FileEditorInput(candidate);
      }
    }
    return new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(uri));
  }

  public static IEditorPart open(IWorkbenchPage page, Path file) throws PartInitException {
    return page.openEditor(inputFor(file), NetworkEditor.ID);
  }

  /** The file with the extension .grid, added if it is not there. */
  public static Path withExtension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.toLowerCase(Locale.ROOT).endsWith("." + GridFile.EXTENSION)
        ? file
        : file.resolveSibling(name + "." + GridFile.EXTENSION);
  }

  /** Where a file dialog starts; empty, for the system's choice, when the input is not local. */
  public static String folderOf(IEditorInput input) {
    try {
      return String.valueOf(pathOf(input).toAbsolutePath().getParent());
    } catch (FileProblem notLocal) {
      return "";
    }
  }

  /** For a network that is not saved yet, the file that is suggested for it. */
  public static Path pathOf(IEditorInput input) throws FileProblem {
    if (input instanceof UnsavedInput unsaved) {
      return unsaved.suggestedFile();
    }
    if (input instanceof IURIEditorInput located
        && located.getURI() != null
        && "file".equals(located.getURI().getScheme())) {
      return Path.of(located.getURI());
    }
    throw new FileProblem(Path.of(input.getName()), "it is not a file on this computer");
  }
}
