package org.skerry.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.skerry.model.check.IntegrityRule;
import org.skerry.model.check.Validator;
import org.skerry.testing.Networks;

class IntegrityTest {
  @Test
  void whatXmlCannotHoldBecomesABlank() {
    String good = "a\t\n\r é" + Character.toString(0xE000) + Character.toString(0x1F50C);
    assertEquals(good, IntegrityRule.storable(good));
    for (int bad : new int[] {0, 0x1F, 0xD800, 0xDFFF, 0xFFFE, 0xFFFF}) {
      assertEquals(good + " b", IntegrityRule.storable(good + (char) bad + "b"));
      Networks network = Networks.row(1, 1);
      network.bus(1).setDescription("a" + (char) bad);
      assertEquals(1, Validator.checkIntegrity(network.grid).size());
    }
  }
}
