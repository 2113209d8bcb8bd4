package org.skerry.ui;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferenceLinkArea;
import org.eclipse.ui.preferences.IWorkbenchPreferenceContainer;
import org.skerry.editor.Option;
import org.skerry.editor.canvas.Screen;

/** The Skerry page of the preferences: the editor's switches, and the way to its font. */
public final class Preferences extends PreferencePage implements IWorkbenchPreferencePage {
  private final Map<Option, Button> boxes = new EnumMap<>(Option.class);

  @Override
  public void init(IWorkbench workbench) {
    setDescription(
        "For every network in this workspace. The rules of a plan are saved with its network.");
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(0, 8).applyTo(page);
    for (Option option : Option.values()) {
      Button box = new Button(page, SWT.CHECK);
      box.setText(option.label());
      box.setSelection(option.isOn());
      boxes.put(option, box);
    }
    if (getContainer() instanceof IWorkbenchPreferenceContainer dialog) {
      new PreferenceLinkArea(
          page,
          SWT.NONE,
          "org.eclipse.ui.preferencePages.ColorsAndFonts",
          "The diagram''s font is under <a>{0}</a>.",
          dialog,
          "selectFont:" + Screen.FONT);
    }
    return page;
  }

  @Override
  protected void performDefaults() {
    boxes.forEach((option, box) -> box.setSelection(option.isUsuallyOn()));
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    boxes.forEach((option, box) -> option.set(box.getSelection()));
    return true;
  }
}
