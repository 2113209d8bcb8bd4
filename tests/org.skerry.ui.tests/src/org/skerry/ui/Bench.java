package org.skerry.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheet;
import org.eclipse.ui.wizards.IWizardRegistry;

/** Works the running workbench through its menus, wizards and views. */
final class Bench {
  private Bench() {}

  static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getActiveWorkbenchWindow();
  }

  static IWorkbenchPage page() {
    return window().getActivePage();
  }

  static void settle() {
    while (Display.getCurrent().readAndDispatch()) {
      Thread.onSpinWait();
    }
  }

  static void waitFor(BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    for (settle(); !condition.getAsBoolean(); settle()) {
      assertTrue(System.nanoTime() < deadline, "gave up waiting");
      LockSupport.parkNanos(5_000_000);
    }
  }

  /** Picks an item from the menu bar by its labels. */
  static void menu(String... labels) {
    settle();
    Menu menu = window().getShell().getMenuBar();
    MenuItem item = null;
    for (String label : labels) {
      menu = item == null ? menu : item.getMenu();
      menu.notifyListeners(SWT.Show, new Event());
      settle();
      List<MenuItem> items = List.of(menu.getItems());
      item =
          items.stream()
              .filter(
                  each -> each.getText().replace("&", "").matches(Pattern.quote(label) + "(\t.*)?"))
              .findFirst()
              .orElseThrow(() -> new AssertionError("no " + label + " in " + items));
    }
    assertTrue(item.isEnabled(), item + " is disabled");
    item.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  /** Opens a registered wizard and types into its fields in order. */
  static WizardDialog wizard(IWizardRegistry registry, String id, Path... paths)
      throws CoreException {
    IWorkbenchWizard wizard = registry.findWizard(id).createWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    WizardDialog dialog = new WizardDialog(window().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    List<Text> fields = find(dialog.getCurrentPage().getControl(), Text.class);
    for (int i = 0; i < paths.length; i++) {
      fields.get(i).setText(paths[i].toString());
    }
    return dialog;
  }

  static Button button(Shell shell, String label) {
    return find(shell, Button.class).stream()
        .filter(each -> each.getText().replace("&", "").equals(label))
        .findFirst()
        .orElseThrow();
  }

  static Shell dialog(String title) {
    return Stream.of(window().getShell().getShells())
        .filter(shell -> shell.getText().equals(title))
        .findFirst()
        .orElseThrow();
  }

  static void press(Shell shell, String label) {
    Button button = button(shell, label);
    assertTrue(button.isEnabled(), label + " is disabled");
    button.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  static <T> List<T> find(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(find(child, type)));
    }
    return found;
  }

  static Table islandsTable() {
    return find(window().getShell(), Table.class).stream()
        .filter(
            table -> table.getColumnCount() > 0 && table.getColumn(0).getText().equals("Island"))
        .findFirst()
        .orElseThrow();
  }

  /** Types a value into the Properties view. */
  static void setProperty(String label, String value) {
    settle();
    PropertySheet view = (PropertySheet) page().findView(IPageLayout.ID_PROP_SHEET);
    Tree tree = (Tree) view.getCurrentPage().getControl();
    TreeItem item =
        Stream.of(tree.getItems())
            .flatMap(category -> Stream.of(category.getItems()))
            .filter(each -> each.getText(0).equals(label))
            .findFirst()
            .orElseThrow();
    IPropertySheetEntry entry = (IPropertySheetEntry) item.getData();
    ((Text) entry.getEditor(tree).getControl()).setText(value);
    entry.applyEditorValue();
    settle();
  }
}
