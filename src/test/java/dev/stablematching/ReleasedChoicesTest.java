package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** What japicmp lets pass: a new constant or permitted subclass breaks a caller's switch. */
class ReleasedChoicesTest {
  private static final Path RELEASE = Path.of(".ci/released-api.jar");

  @Test
  void enumsAndSealedClassesOfferWhatTheyDid() throws IOException, ClassNotFoundException {
    // The release comes first; today's class path adds the libraries that its classes extend.
    List<URL> path = new ArrayList<>(List.of(RELEASE.toUri().toURL()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    List<String> compared = new ArrayList<>();
    try (JarFile jar = new JarFile(RELEASE.toFile());
        URLClassLoader loader =
            new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName().replace(".class", "").replace('/', '.');
        Class<?> released = Class.forName(name, false, loader);
        if (Modifier.isPublic(released.getModifiers())
            && (released.isEnum() || released.isSealed())) {
          assertThat(choices(Class.forName(name))).as(name).isEqualTo(choices(released));
          compared.add(released.getSimpleName());
        }
      }
    }
    assertThat(compared).contains("Objective", "Format", "MatchingConstraint");
  }

  private static String choices(Class<?> type) {
    return Arrays.toString(type.isEnum() ? type.getEnumConstants() : type.getPermittedSubclasses());
  }
}
