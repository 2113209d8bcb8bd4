package org.skerry.io;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.io.text.Xml;
import org.skerry.model.files.TextDecoder;

/**
 * The formats that other bundles add. Equinox's registry finds them in the workbench; on a plain
 * class path the same {@code plugin.xml} files are read directly.
 */
final class Contributions {
  private static final String POINT = "org.skerry.io.formats";

  private final List<Format> formats = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  Contributions(ClassLoader loader) {
    if (EMFPlugin.IS_ECLIPSE_RUNNING) {
      Registry.addTo(this);
      return;
    }
    try {
      for (URL manifest : Collections.list(loader.getResources("plugin.xml"))) {
        addFrom(manifest, loader);
      }
    } catch (IOException e) {
      failures.add("added formats cannot be listed: " + e.getMessage());
    }
  }

  List<Format> formats() {
    return formats;
  }

  /** One broken contribution must not take the others with it. */
  List<String> failures() {
    return failures;
  }

  private void addFrom(URL manifest, ClassLoader loader) {
    try (InputStream in = manifest.openStream()) {
      String text = TextDecoder.decode(in.readAllBytes());
      if (!text.contains(POINT)) {
        return;
      }
      XMLStreamReader xml = Xml.reader(text);
      boolean inside = false;
      while (Xml.nextElement(xml)) {
        if (xml.getLocalName().equals("extension")) {
          inside = POINT.equals(Xml.attribute(xml, "point"));
        } else if (inside && xml.getLocalName().equals("format")) {
          String name = Xml.attribute(xml, "class");
          add(
              name,
              () -> loader.loadClass(name).asSubclass(Format.class).getConstructor().newInstance());
        }
      }
    } catch (IOException | XMLStreamException e) {
      failures.add(manifest + " cannot be read: " + e.getMessage());
    }
  }

  private void add(String name, Callable<@Nullable Object> maker) {
    try {
      formats.add((Format) Objects.requireNonNull(maker.call()));
    } catch (Exception | LinkageError e) {
      failures.add("the added format " + name + " cannot load: " + e);
    }
  }

  /** Apart, so that the command line never loads Equinox's classes. */
  private static final class Registry {
    static void addTo(Contributions all) {
      for (IConfigurationElement element :
          RegistryFactory.getRegistry().getConfigurationElementsFor(POINT)) {
        all.add(
            String.valueOf(element.getAttribute("class")),
            () -> element.createExecutableExtension("class"));
      }
    }
  }
}
