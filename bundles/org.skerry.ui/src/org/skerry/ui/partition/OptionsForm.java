package org.skerry.ui.partition;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.skerry.model.GridFormingRule;
import org.skerry.model.Scenario;
import org.skerry.model.SwitchRule;
import org.skerry.planning.Settings;

/** The rules of a scenario and the settings of the solver, side by side. */
final class OptionsForm {
  private static final int MOST_SECONDS = 3600;

  private final Button existingSwitches;
  private final Button allFormGrids;
  private final Button shedLoads;
  private final Button keepGrid;
  private final Combo method;
  private final Spinner seconds;
  private final Spinner seed;

  OptionsForm(Composite parent, Scenario scenario, Settings settings) {
    Group rules = group(parent, "Rules", 1);
    existingSwitches =
        check(rules, "Open &existing switches only", scenario.getSwitches() == SwitchRule.EXISTING);
    allFormGrids =
        check(
            rules,
            "Every source can &form a grid",
            scenario.getGridForming() == GridFormingRule.ALL);
    shedLoads = check(rules, "Every &load can be shed", scenario.isShedLoads());
    keepGrid = check(rules, "&Keep the main grid", scenario.isKeepGrid());

    Group solver = group(parent, "Solver", 2);
    new Label(solver, SWT.NONE).setText("&Method:");
    method = new Combo(solver, SWT.READ_ONLY);
    method.setItems("Search", "Greedy only");
    method.select(settings.algorithm() == Settings.Algorithm.GREEDY ? 1 : 0);
    seconds = spinner(solver, "&Time limit (s):", MOST_SECONDS, (int) settings.limits().seconds());
    seed = spinner(solver, "See&d:", 999_999, (int) settings.limits().seed());
  }

  private static Group group(Composite parent, String title, int columns) {
    Group group = new Group(parent, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(columns).applyTo(group);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
    return group;
  }

  private static Button check(Composite parent, String label, boolean on) {
    Button button = new Button(parent, SWT.CHECK);
    button.setText(label);
    button.setSelection(on);
    return button;
  }

  private static Spinner spinner(Composite parent, String label, int most, int value) {
    new Label(parent, SWT.NONE).setText(label);
    Spinner spinner = new Spinner(parent, SWT.BORDER);
    spinner.setValues(value, 1, most, 0, 1, 10);
    GridDataFactory.fillDefaults().applyTo(spinner);
    return spinner;
  }

  /** A copy of the scenario with these rules; its plan will take the original's place. */
  Scenario applyTo(Scenario original) {
    Scenario scenario = EcoreUtil.copy(original);
    scenario.setSwitches(existingSwitches.getSelection() ? SwitchRule.EXISTING : SwitchRule.ALL);
    scenario.setGridForming(
        allFormGrids.getSelection() ? GridFormingRule.ALL : GridFormingRule.MARKED);
    scenario.setShedLoads(shedLoads.getSelection());
    scenario.setKeepGrid(keepGrid.getSelection());
    return scenario;
  }

  Settings settings() {
    return RememberedSettings.of(
        method.getSelectionIndex() == 1, Math.max(1, seconds.getSelection()), seed.getSelection());
  }
}
