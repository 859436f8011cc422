package io.minlot.bench.internal.timing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForksTest {
  /** In a temporary folder of its own, so that other runs on this machine do not count. */
  @Test
  void theLockIsHeldBetweenForks(@TempDir Path folder) {
    String usual = System.getProperty("java.io.tmpdir");
    System.setProperty("java.io.tmpdir", folder.toString());
    try {
      Forks first = new Forks();
      assertThatThrownBy(Forks::new).hasMessageContaining("another JMH run");
      first.close();
      new Forks().close();
    } finally {
      System.setProperty("java.io.tmpdir", usual);
    }
  }
}
