package org.skerry.editor;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.skerry.model.Grid;
import org.skerry.model.edit.Icons;

/** A network that has no .grid file yet, such as one just read from another format. */
public final class UnsavedInput implements IEditorInput {
  private final Grid grid;
  private final Path suggestedFile;

  public UnsavedInput(Grid grid, Path suggestedFile) {
    this.grid = grid;
    this.suggestedFile = suggestedFile;
  }

  public Grid grid() {
    return grid;
  }

  Path suggestedFile() {
    return suggestedFile;
  }

  @Override
  public String getName() {
    return String.valueOf(suggestedFile.getFileName());
  }

  @Override
  public String getToolTipText() {
    return getName() + " (not saved yet)";
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.createFromURL(Icons.named("network"));
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return Platform.getAdapterManager().getAdapter(this, type);
  }
}
