package org.skerry.host;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchWindow;

/** A window's menu bar, as the mouse would use it. */
final class Menus {
  private Menus() {}

  /** Returns their labels. */
  static List<String> openEach(IWorkbenchWindow window) {
    List<MenuItem> menus = items(window.getShell().getMenuBar()).toList();
    menus.forEach(menu -> items(menu.getMenu()));
    return menus.stream().map(Menus::label).toList();
  }

  /** Does nothing if there is no such item. */
  static void pick(IWorkbenchWindow window, String menu, String item) {
    find(window.getShell().getMenuBar(), menu)
        .flatMap(found -> find(found.getMenu(), item))
        .ifPresent(found -> found.notifyListeners(SWT.Selection, new Event()));
  }

  private static Optional<MenuItem> find(Menu menu, String label) {
    return items(menu).filter(item -> label(item).equals(label)).findFirst();
  }

  private static Stream<MenuItem> items(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    return Stream.of(menu.getItems());
  }

  private static String label(MenuItem item) {
    return item.getText().replace("&", "").split("\t")[0];
  }
}
