package org.skerry.editor.properties;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.skerry.editor.GridDocument;
import org.skerry.model.edit.Field;

/** One field of all the selected objects: its name, its value and its unit. */
final class FieldRow {
  private final Field field;
  private final GridDocument document;
  private final Consumer<String> objections;
  private final Control input;
  private final ControlDecoration mark;
  private List<EObject> objects = List.of();

  /** The text as it was put there, to tell whether the planner has typed since. */
  private String filled = "";

  FieldRow(Composite form, Field field, GridDocument document, Consumer<String> objections) {
    this.field = field;
    this.document = document;
    this.objections = objections;
    new Label(form, SWT.NONE).setText(field.name());
    input = field.isFlag() ? flag(form) : field.choices().isEmpty() ? text(form) : list(form);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .span(field.unit().isEmpty() ? 2 : 1, 1)
        .applyTo(input);
    if (!field.unit().isEmpty()) {
      new Label(form, SWT.NONE).setText(field.unit());
    }
    mark = new ControlDecoration(input, SWT.LEFT | SWT.TOP);
    mark.setImage(
        FieldDecorationRegistry.getDefault()
            .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
            .getImage());
    mark.hide();
  }

  private Control flag(Composite form) {
    Button box = new Button(form, SWT.CHECK);
    box.addListener(
        SWT.Selection, event -> apply(box.getGrayed() || box.getSelection() ? "yes" : "no"));
    return box;
  }

  private Control list(Composite form) {
    Combo list = new Combo(form, SWT.READ_ONLY);
    list.setItems(field.choices().toArray(String[]::new));
    list.addListener(SWT.Selection, event -> apply(list.getText()));
    return list;
  }

  private Control text(Composite form) {
    Text text = new Text(form, SWT.BORDER);
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            text.setText(filled);
            object("");
          }
        });
    return text;
  }

  void show(List<EObject> selected) {
    boolean same = selected.equals(objects);
    objects = selected;
    Object first = objects.get(0).eGet(field.attribute());
    boolean mixed =
        objects.stream().anyMatch(object -> !Objects.equals(first, object.eGet(field.attribute())));
    String value = mixed ? "" : field.format(objects.get(0));
    if (input instanceof Button box) {
      box.setGrayed(mixed);
      box.setSelection(mixed || value.equals("yes"));
    } else if (input instanceof Combo list) {
      list.deselectAll();
      list.select(field.choices().indexOf(value));
    } else if (input instanceof Text text) {
      text.setMessage(mixed ? "several values" : "");
      // What is being typed survives a refresh that has nothing new for this field.
      if (!same || !value.equals(filled)) {
        text.setText(value);
        filled = text.getText();
        mark.hide();
      }
    }
  }

  private void commit() {
    if (input instanceof Text text && !text.getText().equals(filled) && apply(text.getText())) {
      text.setText(filled);
    }
  }

  private boolean apply(String typed) {
    try {
      List<EObject> targets = objects;
      Object value = field.parse(targets.get(0), typed);
      object("");
      document.change(
          "Set " + field.name(),
          edits -> targets.forEach(object -> edits.set(object, field.attribute(), value)));
      return true;
    } catch (IllegalArgumentException e) {
      object(String.valueOf(e.getMessage()));
      return false;
    }
  }

  private void object(String why) {
    mark.setDescriptionText(why);
    if (why.isEmpty()) {
      mark.hide();
    } else {
      mark.show();
    }
    objections.accept(why);
  }
}
