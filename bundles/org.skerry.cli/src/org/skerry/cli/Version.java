package org.skerry.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import picocli.CommandLine.IVersionProvider;

/** Reads the version that the build gave this bundle. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() throws IOException, URISyntaxException {
    Path place = Path.of(Version.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String version = "(not packaged)";
    if (Files.isRegularFile(place)) {
      try (JarFile jar = new JarFile(place.toFile())) {
        version = jar.getManifest().getMainAttributes().getValue("Bundle-Version");
      }
    }
    return new String[] {"skerry " + version, "Java " + Runtime.version()};
  }
}
