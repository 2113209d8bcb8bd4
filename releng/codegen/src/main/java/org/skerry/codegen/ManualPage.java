package org.skerry.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** One Markdown file of the manual. */
final class ManualPage {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).build();

  private final Path file;
  private final String text;
  private final Node document;

  ManualPage(Path file) throws IOException {
    this.file = file;
    text = Files.readString(file);
    document = PARSER.parse(text);
  }

  Path file() {
    return file;
  }

  String text() {
    return text;
  }

  String htmlName() {
    return file.getFileName().toString().replace("README", "index").replace(".md", ".html");
  }

  String titleHtml() {
    return RENDERER.render(all(document, Heading.class).get(0)).replaceAll("<[^>]*>", "").strip();
  }

  /** Its line in the list of contents. */
  String entry(boolean current) {
    return "<a href=\"%s\"%s>%s</a>\n"
        .formatted(htmlName(), current ? " aria-current=\"page\"" : "", titleHtml());
  }

  List<Path> tableLinks() {
    return all(document, TableBlock.class).stream()
        .flatMap(table -> localLinks(table).stream())
        .map(link -> target(link.getDestination()))
        .toList();
  }

  List<Path> pictures() {
    return all(document, Image.class).stream()
        .map(image -> target(image.getDestination()))
        .toList();
  }

  /** A link to a file outside the manual keeps only its words. */
  String html(Map<Path, ManualPage> pages) {
    Node copy = PARSER.parse(text);
    for (Image image : all(copy, Image.class)) {
      image.setDestination(target(image.getDestination()).getFileName().toString());
    }
    for (Link link : localLinks(copy)) {
      Path target = target(link.getDestination());
      if (pages.containsKey(target)) {
        link.setDestination(
            link.getDestination().replaceFirst("^[^#]*", pages.get(target).htmlName()));
      } else {
        while (link.getFirstChild() != null) {
          link.insertBefore(link.getFirstChild());
        }
        link.unlink();
      }
    }
    return RENDERER.render(copy);
  }

  private Path target(String destination) {
    String path = destination.replaceFirst("#.*", "");
    return path.isEmpty() ? file : file.resolveSibling(path).normalize();
  }

  private static List<Link> localLinks(Node within) {
    return all(within, Link.class).stream()
        .filter(link -> !link.getDestination().contains(":"))
        .toList();
  }

  private static <T extends Node> List<T> all(Node parent, Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      if (type.isInstance(child)) {
        found.add(type.cast(child));
      }
      found.addAll(all(child, type));
    }
    return found;
  }
}
