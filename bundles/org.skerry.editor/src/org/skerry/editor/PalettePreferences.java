package org.skerry.editor;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.draw2d.PositionConstants;
import org.eclipse.gef.ui.palette.FlyoutPaletteComposite;

/** Remembers where the palette is, whether it is folded, and how wide. */
final class PalettePreferences implements FlyoutPaletteComposite.FlyoutPreferences {
  private static final String DOCK = "palette.dock";
  private static final String STATE = "palette.state";
  private static final String WIDTH = "palette.width";

  /** The value of GEF's STATE_PINNED_OPEN, which 3.2 keeps private. */
  private static final int PINNED_OPEN = 4;

  private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(NetworkEditor.ID);

  @Override
  public int getDockLocation() {
    return preferences.getInt(DOCK, PositionConstants.EAST);
  }

  @Override
  public int getPaletteState() {
    return preferences.getInt(STATE, PINNED_OPEN);
  }

  @Override
  public int getPaletteWidth() {
    return preferences.getInt(WIDTH, 130);
  }

  @Override
  public void setDockLocation(int location) {
    preferences.putInt(DOCK, location);
  }

  @Override
  public void setPaletteState(int state) {
    preferences.putInt(STATE, state);
  }

  @Override
  public void setPaletteWidth(int width) {
    preferences.putInt(WIDTH, width);
  }
}
