package org.skerry.ui;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.skerry.model.query.Words;

/** A dialog of labelled fields that can be confirmed only while they all make sense. */
public abstract class FormDialog extends StatusDialog {
  private final String verb;
  private Runnable reader = () -> {};

  /** A field for a number. Reading a bad one throws an exception that says what is wanted. */
  public record NumberField(Text text, DoubleSupplier value) {
    public double read() {
      return value.getAsDouble();
    }
  }

  protected FormDialog(Shell parent, String title, String verb) {
    super(parent);
    this.verb = verb;
    setTitle(title);
    setHelpAvailable(false);
  }

  /**
   * Fills a form of two columns. Returns what reads the fields after each change, and throws an
   * {@link IllegalArgumentException} with words for the user when they will not do.
   */
  protected abstract Runnable createFields(Composite form);

  public final boolean confirmed() {
    return open() == OK;
  }

  @Override
  protected final boolean isResizable() {
    return true;
  }

  @Override
  protected final Control createDialogArea(Composite parent) {
    Composite form = (Composite) super.createDialogArea(parent);
    ((GridLayout) form.getLayout()).numColumns = 2;
    reader = createFields(form);
    return form;
  }

  @Override
  public final void create() {
    super.create();
    getButton(OK).setText(verb);
    check();
  }

  protected final void check() {
    try {
      reader.run();
      updateStatus(new Status(IStatus.OK, FormDialog.class, ""));
    } catch (IllegalArgumentException e) {
      updateStatus(Status.error(e.getMessage()));
    }
  }

  protected final Label remark(Composite form, String text) {
    Label label = new Label(form, SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults().span(2, 1).hint(460, SWT.DEFAULT).applyTo(label);
    return label;
  }

  protected final Text text(Composite form, String label, String value) {
    new Label(form, SWT.NONE).setText(label);
    Text text = new Text(form, SWT.BORDER);
    text.setText(value);
    text.addListener(SWT.Modify, event -> check());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    return text;
  }

  /** While it is disabled, it reads as its first value. */
  protected final NumberField number(
      Composite form, String label, double value, double least, double most) {
    return field(form, label, value, "(\\d+[.,]?\\d*|[.,]\\d+)", "a number", least, most);
  }

  protected final NumberField whole(Composite form, String label, int value, int least, int most) {
    return field(form, label, value, "\\d+", "a whole number", least, most);
  }

  private NumberField field(
      Composite form,
      String label,
      double first,
      String pattern,
      String noun,
      double least,
      double most) {
    Text text = text(form, label, Words.exact(first));
    return new NumberField(
        text,
        () -> {
          if (!text.getEnabled()) {
            return first;
          }
          String typed = text.getText().strip();
          // 1,500 is a thousand and a half to some, and one and a half to others.
          if (typed.matches("[1-9]\\d{0,2},\\d{3}")) {
            throw new IllegalArgumentException(label + ": leave the comma out, or use a point.");
          }
          double value =
              typed.matches(pattern) ? Double.parseDouble(typed.replace(',', '.')) : Double.NaN;
          if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                label
                    + " must be "
                    + noun
                    + " from "
                    + Words.exact(least)
                    + " to "
                    + Words.exact(most)
                    + ".");
          }
          return value;
        });
  }

  protected final Combo choice(Composite form, String label, List<String> items, int first) {
    new Label(form, SWT.NONE).setText(label);
    Combo combo = new Combo(form, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(first);
    combo.addListener(SWT.Selection, event -> check());
    GridDataFactory.fillDefaults().applyTo(combo);
    return combo;
  }

  protected final Button flag(Composite form, String label, boolean on) {
    Button box = new Button(form, SWT.CHECK);
    box.setText(label);
    box.setSelection(on);
    box.addListener(SWT.Selection, event -> check());
    GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
    return box;
  }
}
