package dev.stablematching.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What a test needs from the machine. A missing need skips it, or under -Dstrict fails it. */
public final class Prerequisites {
  private static final Set<String> REPORTED = ConcurrentHashMap.newKeySet();

  private Prerequisites() {}

  /** Returns {@code present}, after saying once what is skipped without it. */
  public static boolean has(boolean present, String what) {
    assertTrue(present || !Boolean.getBoolean("strict"), what + " is missing");
    return noted(present, what);
  }

  private static boolean noted(boolean present, String what) {
    if (!present && REPORTED.add(what)) {
      System.err.println("SKIPPED: the tests that need " + what);
    }
    return present;
  }

  /** Ends the test unless {@code present}. */
  public static void require(boolean present, String what) {
    assumeTrue(has(present, what), what + " is missing");
  }

  /** Ends the test unless the program is on the PATH. */
  public static void requireProgram(String name) {
    require(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        name);
  }

  /** Returns the folder given as -DpublicData. A clone has none, so even -Dstrict then skips. */
  public static Path publicData() {
    String folder = System.getProperty("publicData", "");
    assumeTrue(noted(!folder.isEmpty(), "-DpublicData=FOLDER"));
    require(Files.isDirectory(Path.of(folder)), "the folder " + folder);
    return Path.of(folder);
  }

  /** Returns the jar with every dependency; for integration tests (*IT) only. */
  public static Path allJar() {
    return Path.of(System.getProperty("allJar"));
  }

  /** Returns the java program of the running JDK. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }
}
