package org.skerry.editor.properties;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.skerry.model.GridPackage;
import org.skerry.model.change.Edits;
import org.skerry.model.edit.Field;
import org.skerry.model.edit.Fields;

/** One object's fields for the Properties view. A choice is its index; all else is text. */
final class FieldSource implements IPropertySource {
  private final EObject object;
  private final Consumer<Consumer<Edits>> changes;

  FieldSource(EObject object, Consumer<Consumer<Edits>> changes) {
    this.object = object;
    this.changes = changes;
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    return Fields.of(object).stream().map(this::describe).toArray(IPropertyDescriptor[]::new);
  }

  private IPropertyDescriptor describe(Field field) {
    PropertyDescriptor descriptor;
    if (field.choices().isEmpty()) {
      descriptor = new TextPropertyDescriptor(field, field.label());
      descriptor.setValidator(text -> objection(field, String.valueOf(text)));
    } else {
      descriptor = new ChoiceDescriptor(field);
    }
    descriptor.setCategory(field.category());
    descriptor.setAlwaysIncompatible(field.attribute() == GridPackage.Literals.ELEMENT__ID);
    return descriptor;
  }

  private @Nullable String objection(Field field, String text) {
    try {
      field.parse(object, text);
      return null;
    } catch (IllegalArgumentException e) {
      return e.getMessage();
    }
  }

  @Override
  public Object getPropertyValue(Object id) {
    Field field = (Field) id;
    return field.choices().isEmpty()
        ? field.format(object)
        : (Object) field.choices().indexOf(field.format(object));
  }

  @Override
  public void setPropertyValue(Object id, Object typed) {
    Field field = (Field) id;
    String text =
        typed instanceof Integer choice && choice >= 0
            ? field.choices().get(choice)
            : String.valueOf(typed);
    if (objection(field, text) == null) {
      Object value = field.parse(object, text);
      if (!value.equals(object.eGet(field.attribute()))) {
        changes.accept(edits -> edits.set(object, field.attribute(), value));
      }
    }
  }

  @Override
  public Object getEditableValue() {
    return object;
  }

  /** No field has a default worth restoring. */
  @Override
  public boolean isPropertySet(Object id) {
    return false;
  }

  @Override
  public void resetPropertyValue(Object id) {}

  /** Takes effect on picking; the standard list waits until it loses the focus. */
  private static final class ChoiceDescriptor extends ComboBoxPropertyDescriptor {
    private final String[] choices;

    ChoiceDescriptor(Field field) {
      super(field, field.label(), field.choices().toArray(String[]::new));
      choices = field.choices().toArray(String[]::new);
    }

    @Override
    public CellEditor createPropertyEditor(Composite parent) {
      return new ComboBoxCellEditor(parent, choices, SWT.READ_ONLY) {
        @Override
        protected Control createControl(Composite holder) {
          Control list = super.createControl(holder);
          list.addListener(SWT.Selection, event -> focusLost());
          return list;
        }
      };
    }
  }
}
