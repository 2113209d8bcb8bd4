package org.skerry.editor.page;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.skerry.editor.files.Notices;

/** A strip with a question and its answers. */
final class NoticeBar implements Notices {
  private final Composite strip;

  NoticeBar(Composite parent) {
    strip = new Composite(parent, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    DiagramPage.reveal(strip, false);
  }

  @Override
  public void show(String text, List<Choice> choices) {
    Stream.of(strip.getChildren()).forEach(Control::dispose);
    GridLayoutFactory.swtDefaults().numColumns(2 + choices.size()).applyTo(strip);
    new Label(strip, SWT.NONE)
        .setImage(
            PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
    Label words = new Label(strip, SWT.WRAP);
    words.setText(LegacyActionTools.escapeMnemonics(text));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(words);
    for (Choice choice : choices) {
      Button button = new Button(strip, SWT.PUSH);
      button.setText(choice.label());
      button.addListener(
          SWT.Selection,
          event -> {
            DiagramPage.reveal(strip, false);
            choice.action().run();
          });
    }
    DiagramPage.reveal(strip, !choices.isEmpty());
    words.requestLayout();
  }
}
