package org.skerry.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  private static final Path LAUNCHER =
      Script.ROOT.resolve("releng/product/target/products/skerry/linux/gtk/x86_64/skerry");

  @TempDir Path folder;

  @Test
  void theBuiltProductRunsEachLibraryFromAnyFolder() throws Exception {
    assertEquals(
        new Script(0, "", ""),
        Script.run(folder, LAUNCHER, "generate", "--demands", "30", "-o", "a mesh.grid"));
    Script partition = Script.run(folder, LAUNCHER, "partition", "a mesh.grid", "--json");
    assertEquals("", partition.err());
    assertTrue(partition.out().matches("\\{\"file\":\"a mesh.grid\".*\\}\n"), partition.out());
  }

  @Test
  void passesExitCodesOn() throws Exception {
    assertEquals(1, Script.run(folder, LAUNCHER, "info", "missing.m").exitCode());
    assertEquals(2, Script.run(folder, LAUNCHER, "partitoin").exitCode());
  }
}
