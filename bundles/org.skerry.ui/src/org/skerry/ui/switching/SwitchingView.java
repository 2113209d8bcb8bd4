package org.skerry.ui.switching;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPartReference;
import org.skerry.drawing.Overlay;
import org.skerry.editor.NetworkEditor;
import org.skerry.editor.Stage;
import org.skerry.model.SwitchingStep;
import org.skerry.model.query.PlanWords;
import org.skerry.model.query.Words;
import org.skerry.ui.NetworkView;
import org.skerry.ui.Widgets;

/** Lists the plan's steps. Picking one shows the network as it is right after that step. */
public final class SwitchingView extends NetworkView {
  public static final String ID = "org.skerry.ui.switching";

  private @Nullable Table table;
  private List<SwitchingStep> steps = List.of();
  private Optional<Stage> stepped = Optional.empty();
  private @Nullable Overlay shown;

  @Override
  protected Control createContent(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 3).applyTo(bar);
    Table list = Widgets.table(parent, SWT.SINGLE | SWT.VIRTUAL);
    table = list;
    Widgets.column(list, "Step", 60, SWT.RIGHT);
    Widgets.column(list, "Served after it", 130, SWT.RIGHT);
    Widgets.column(list, "Action", 600, SWT.LEFT);
    list.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item)
                .setText(
                    new String[] {
                      String.valueOf(event.index + 1),
                      Words.power(
                          steps.subList(0, event.index + 1).stream()
                              .mapToDouble(SwitchingStep::getPickedUpKw)
                              .sum()),
                      PlanWords.step(steps.get(event.index))
                    }));
    list.addListener(SWT.Selection, event -> stepTo(list.getSelectionIndex()));
    Widgets.button(bar, "Back", () -> stepTo(Math.max(0, list.getSelectionIndex() - 1)));
    Widgets.button(bar, "Next", () -> stepTo(list.getSelectionIndex() + 1));
    Widgets.button(bar, "Whole Plan", this::leave);
    return list;
  }

  @Override
  protected void refresh() {
    Overlay plan = editor().isPresent() ? editor().get().stage().document().overlay() : null;
    if (plan != shown) {
      leave();
      shown = plan;
      steps =
          plan != null && plan.state() == Overlay.State.CURRENT
              ? List.copyOf(plan.plan().orElseThrow().getSteps())
              : List.of();
      table().setItemCount(steps.size());
      table().clearAll();
    }
  }

  private Table table() {
    return Objects.requireNonNull(table);
  }

  private void stepTo(int index) {
    refresh();
    if (index < 0 || index >= steps.size()) {
      leave();
      return;
    }
    NetworkEditor editor = editor().orElseThrow();
    table().setSelection(index);
    stepped = Optional.of(editor.stage());
    String sentence =
        "Step " + (index + 1) + " of " + steps.size() + ": " + PlanWords.step(steps.get(index));
    editor
        .stage()
        .showMoment(Optional.of(editor.stage().document().overlay().after(index + 1, sentence)));
    editor.select(List.of(steps.get(index).getAsset()));
  }

  private void leave() {
    stepped.ifPresent(stage -> stage.showMoment(Optional.empty()));
    stepped = Optional.empty();
    if (!table().isDisposed()) {
      table().deselectAll();
    }
  }

  /** A diagram must not stay at a step that nothing in sight explains. */
  @Override
  public void partHidden(IWorkbenchPartReference part) {
    if (part.getPart(false) == this) {
      leave();
    }
  }
}
