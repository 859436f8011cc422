package io.minlot.example;

import io.minlot.crosscheck.CrossCheck;
import org.junit.jupiter.api.Test;

class WagnerWhitinTest {
  @Test
  void passesTheCrossCheck() {
    CrossCheck.of(new WagnerWhitin()).assertPasses();
  }
}
