package org.skerry.ui.time;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.skerry.charts.TimeCharts;
import org.skerry.model.Profile;
import org.skerry.model.check.IntegrityRule;
import org.skerry.model.query.Words;
import org.skerry.ui.FormDialog;

/** Edits a profile that is not in a grid, and plots it as it is typed. */
final class ProfileDialog extends FormDialog {
  private static final double MINUTES_A_YEAR = 527_040;

  private final Profile profile;

  ProfileDialog(Shell shell, Profile profile) {
    super(shell, "Profile", "OK");
    this.profile = profile;
  }

  @Override
  protected Runnable createFields(Composite form) {
    Text name = text(form, "Name", Words.label(profile));
    DoubleSupplier step =
        number(form, "Step (minutes)", profile.getStepMinutes(), 0.001, MINUTES_A_YEAR).value();
    Label summary = remark(form, "");
    Text factors = new Text(form, SWT.MULTI | SWT.BORDER | SWT.V_SCROLL);
    factors.setText(Factors.format(profile.getFactors()));
    factors.setToolTipText("Factors on nominal power, one a step. Paste a row or a column.");
    GridDataFactory.fillDefaults().hint(110, 260).grab(false, true).applyTo(factors);
    factors.addListener(SWT.Modify, event -> check());
    ChartCanvas chart = new ChartCanvas(form);
    GridDataFactory.fillDefaults().hint(520, 260).grab(true, true).applyTo(chart);
    List<Double> reactive = List.copyOf(profile.getReactiveFactors());
    int steps = profile.getFactors().size();
    return () -> {
      List<Double> values = Factors.parse(factors.getText());
      profile.setName(IntegrityRule.storable(name.getText()).strip());
      profile.setStepMinutes(step.getAsDouble());
      profile.getFactors().clear();
      profile.getFactors().addAll(values);
      profile.getReactiveFactors().clear();
      profile.getReactiveFactors().addAll(values.size() == steps ? reactive : List.of());
      summary.setText(
          Words.count(values.size(), "factor")
              + " on nominal power, repeating every "
              + ProfilesView.length(profile)
              + "."
              + (profile.getReactiveFactors().size() < reactive.size()
                  ? " Reactive power will now follow them."
                  : ""));
      chart.show(TimeCharts.profile(profile.getStepMinutes(), values));
    };
  }
}
