package org.skerry.testing;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.skerry.model.GridPackage;
import org.w3c.dom.NodeList;

/** What other plug-ins can refer to, a line each. */
public final class PublicNames {
  private final List<String> names = new ArrayList<>();

  private PublicNames() {}

  public static List<String> all() throws Exception {
    PublicNames found = new PublicNames();
    for (Path feature : list(Places.ROOT.resolve("features"), "org\\.skerry.*\\.feature")) {
      found.addIds("feature ", feature.resolve("feature.xml"), "/feature/@id");
    }
    for (Path bundle : list(Places.ROOT.resolve("bundles"), "org\\.skerry.*")) {
      found.addBundle(bundle);
    }
    return found.names;
  }

  private void addBundle(Path bundle) throws Exception {
    names.add("bundle " + bundle.getFileName());
    Path plugin = bundle.resolve("plugin.xml");
    if (Files.exists(plugin)) {
      addIds("command ", plugin, "//extension[@point='org.eclipse.ui.commands']/command/@id");
      addIds("extension-point " + bundle.getFileName() + ".", plugin, "//extension-point/@id");
    }
    for (String exported : exportedToAll(bundle)) {
      for (Path sources : list(bundle, "src|src-gen")) {
        for (Path source : list(sources.resolve(exported.replace('.', '/')), "\\w+\\.java")) {
          addType(
              Class.forName(exported + "." + source.getFileName().toString().replace(".java", "")));
        }
      }
    }
  }

  private void addIds(String prefix, Path file, String path) throws Exception {
    NodeList ids =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                    path,
                    DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile()),
                    XPathConstants.NODESET);
    for (int i = 0; i < ids.getLength(); i++) {
      names.add(prefix + ids.item(i).getNodeValue());
    }
  }

  private void addType(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    names.add("type " + type.getName());
    // EMF derives the members of this one from the model's types, which are listed.
    if (type != GridPackage.class) {
      Stream.<Member[]>of(
              type.getDeclaredMethods(), type.getConstructors(), type.getDeclaredFields())
          .flatMap(Stream::of)
          .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
          .forEach(member -> names.add("type " + type.getName() + " " + signature(member)));
      Stream.of(type.getDeclaredClasses()).forEach(this::addType);
    }
  }

  private static String signature(Member member) {
    if (!(member instanceof Executable code)) {
      return member.getName();
    }
    String parameters =
        Stream.of(code.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(Collectors.joining(", ", "(", ")"));
    return code instanceof Method method
        ? method.getName() + parameters + ": " + method.getReturnType().getSimpleName()
        : "new" + parameters;
  }

  private static List<String> exportedToAll(Path bundle) throws IOException {
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
      return header == null
          ? List.of()
          : Stream.of(header.replaceAll("\"[^\"]*\"", "").split(","))
              .filter(clause -> !clause.contains(";x-"))
              .map(clause -> clause.split(";")[0])
              .toList();
    }
  }

  private static List<Path> list(Path folder, String name) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(name)).toList();
    }
  }
}
