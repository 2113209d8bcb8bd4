package org.skerry.model.extension;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.files.TextDecoder;

/**
 * What bundles add to an extension point. Equinox's registry finds it in the workbench; on a plain
 * class path the same {@code plugin.xml} files are read directly.
 */
public final class Contributions<T> {
  private final String point;
  private final String element;
  private final Class<T> type;
  private final List<T> loaded = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  /** Makes one object for the {@code class} attribute of each such element. */
  public Contributions(String point, String element, Class<T> type, ClassLoader loader) {
    this.point = point;
    this.element = element;
    this.type = type;
    if (EMFPlugin.IS_ECLIPSE_RUNNING) {
      Registry.addTo(this);
      return;
    }
    try {
      for (URL manifest : Collections.list(loader.getResources("plugin.xml"))) {
        addFrom(manifest, loader);
      }
    } catch (IOException e) {
      failures.add("added " + element + "s cannot be listed: " + e.getMessage());
    }
  }

  public List<T> loaded() {
    return Collections.unmodifiableList(loaded);
  }

  /** One broken contribution must not take the others with it. */
  public List<String> failures() {
    return Collections.unmodifiableList(failures);
  }

  private void addFrom(URL manifest, ClassLoader loader) {
    try (InputStream in = manifest.openStream()) {
      String text = TextDecoder.decode(in.readAllBytes());
      if (!text.contains(point)) {
        return;
      }
      XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
      factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      boolean inside = false;
      while (xml.hasNext()) {
        String tag = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
        if (tag.equals("extension")) {
          inside = point.equals(xml.getAttributeValue(null, "point"));
        } else if (inside && tag.equals(element)) {
          String name = String.valueOf(xml.getAttributeValue(null, "class"));
          add(name, () -> loader.loadClass(name).asSubclass(type).getConstructor().newInstance());
        }
      }
    } catch (IOException | XMLStreamException e) {
      failures.add(manifest + " cannot be read: " + e.getMessage());
    }
  }

  private void add(String name, Callable<@Nullable Object> maker) {
    try {
      loaded.add(Objects.requireNonNull(type.cast(maker.call())));
    } catch (Exception | LinkageError e) {
      failures.add("the added " + element + " " + name + " cannot load: " + e);
    }
  }

  /** Apart, so that the command line never loads Equinox's classes. */
  private static final class Registry {
    static void addTo(Contributions<?> all) {
      for (IConfigurationElement added :
          RegistryFactory.getRegistry().getConfigurationElementsFor(all.point)) {
        all.add(
            String.valueOf(added.getAttribute("class")),
            () -> added.createExecutableExtension("class"));
      }
    }
  }
}
