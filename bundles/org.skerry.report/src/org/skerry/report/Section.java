package org.skerry.report;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import org.skerry.drawing.Markup;

/** Further content for a report, such as a study's results. Its texts stay text. */
public final class Section {
  final String heading;
  private final List<Consumer<Html>> parts = new ArrayList<>();

  public Section(String heading) {
    this.heading = heading;
  }

  /** A page of these sections alone, in the report's style. */
  public static String page(String title, String subtitle, List<Section> sections) {
    Frame frame = new Frame(title, subtitle);
    sections.forEach(frame::add);
    return frame.finish();
  }

  public Section paragraph(String text) {
    parts.add(html -> html.text("p", text));
    return this;
  }

  public Section image(byte[] png, String description) {
    String tag =
        "<img alt=\""
            + Markup.escape(description)
            + "\" src=\"data:image/png;base64,"
            + Base64.getEncoder().encodeToString(png)
            + "\"/>";
    parts.add(html -> html.within("figure", () -> html.markup(tag)));
    return this;
  }

  /** A heading that starts with # is shown without it, over a column of numbers. */
  public Section table(List<String> headings, List<List<String>> rows) {
    parts.add(
        html ->
            html.table("", headings, rows.stream().map(cells -> new Html.Row("", cells)).toList()));
    return this;
  }

  void writeTo(Html html) {
    parts.forEach(part -> part.accept(html));
  }
}
