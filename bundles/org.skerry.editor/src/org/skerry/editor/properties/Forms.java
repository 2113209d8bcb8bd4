package org.skerry.editor.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.skerry.editor.Stage;
import org.skerry.model.Asset;
import org.skerry.model.edit.Field;
import org.skerry.model.edit.Fields;
import org.skerry.model.edit.Labels;

/**
 * The tabs for a selection. Those for each mix of fields are built once, and then only refilled.
 */
final class Forms {
  private final Stage stage;
  private final Label title;
  private final Label remark;
  private final Composite cards;
  private final StackLayout stack = new StackLayout();
  private final Map<List<Field>, Tabs> built = new HashMap<>();
  private List<EObject> shown = List.of();
  private String category = "Planning";

  private boolean objecting;

  private record Tabs(CTabFolder folder, List<FieldRow> rows) {}

  Forms(Composite parent, Stage stage) {
    this.stage = stage;
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 6, 0).spacing(0, 4).applyTo(parent);
    title = new Label(parent, SWT.NONE);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.fillDefaults().grab(true, false).indent(8, 0).applyTo(title);
    cards = new Composite(parent, SWT.NONE);
    cards.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(cards);
    remark = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).indent(8, 0).applyTo(remark);
  }

  void refresh() {
    List<EObject> objects =
        stage.selection().isEmpty()
            ? List.of(stage.document().grid())
            : List.copyOf(stage.selection());
    boolean same = objects.equals(shown);
    shown = objects;
    Tabs tabs = built.computeIfAbsent(Fields.common(objects), this::build);
    title.setText(LegacyActionTools.escapeMnemonics(Labels.title(objects)));
    tabs.rows().forEach(row -> row.show(objects));
    if (stack.topControl != tabs.folder()) {
      stack.topControl = tabs.folder();
      Stream.of(tabs.folder().getItems())
          .filter(item -> item.getText().equals(category))
          .forEach(tabs.folder()::setSelection);
      cards.layout();
    }
    if (!same || !objecting) {
      remark(
          objects.size() == 1 && objects.get(0) instanceof Asset asset
              ? stage.whyDark(asset).orElse("")
              : "",
          false);
    }
  }

  private Tabs build(List<Field> fields) {
    CTabFolder folder = new CTabFolder(cards, SWT.FLAT);
    Map<String, Composite> forms = new HashMap<>();
    List<FieldRow> rows = new ArrayList<>();
    for (Field field : fields) {
      rows.add(
          new FieldRow(
              forms.computeIfAbsent(field.category(), name -> tab(folder, name)),
              field,
              stage.document(),
              why -> remark(why, !why.isEmpty())));
    }
    forms
        .values()
        .forEach(
            form ->
                ((ScrolledComposite) form.getParent())
                    .setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> category = folder.getSelection().getText());
    return new Tabs(folder, rows);
  }

  private static Composite tab(CTabFolder folder, String name) {
    ScrolledComposite scroller = new ScrolledComposite(folder, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    Composite form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(8, 6).spacing(10, 4).applyTo(form);
    scroller.setContent(form);
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(name);
    item.setControl(scroller);
    return form;
  }

  /** An objection stays until the value is put right or the selection changes. */
  private void remark(String text, boolean isObjection) {
    objecting = isObjection;
    String escaped = LegacyActionTools.escapeMnemonics(text);
    if (!escaped.equals(remark.getText())) {
      remark.setText(escaped);
      remark.requestLayout();
    }
  }
}
