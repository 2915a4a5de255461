package dev.stablematching.flatzinc;

import dev.stablematching.internal.AtomicFile;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.chocosolver.parser.flatzinc.Flatzinc;

/**
 * Writes the solver configuration, and beside it a folder with the launcher, the libraries and a
 * copy of the jar. Every path in them is relative, so the whole can be moved.
 */
final class Installer {
  static final String SOLVER = "stable-matching";
  static final String DECOMPOSITION = "decomposition";
  private static final String RESOURCES = "dev/stablematching/flatzinc/minizinc";

  private Installer() {}

  /** Returns the jar that this class came from, if it holds the dependencies too. */
  static Optional<Path> runningJar() {
    return origin(Installer.class)
        .filter(jar -> Files.isRegularFile(jar) && origin(Flatzinc.class).equals(Optional.of(jar)));
  }

  private static Optional<Path> origin(Class<?> type) {
    try {
      return Optional.of(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (URISyntaxException notAPath) {
      return Optional.empty();
    }
  }

  static void install(Path jar, Path folder) throws IOException {
    Path home = Files.createDirectories(folder).resolve(SOLVER);
    Files.createDirectories(home);
    copyJar(jar, home.resolve("solver.jar"));
    try (FileSystem archive = FileSystems.newFileSystem(jar)) {
      Path resources = archive.getPath(RESOURCES);
      Path predicates = resources.resolve("predicates");
      writeLibrary(home.resolve("library"), predicates, resources.resolve("native"));
      writeLibrary(home.resolve(DECOMPOSITION), predicates, resources.resolve(DECOMPOSITION));
      boolean windows = System.getProperty("os.name").startsWith("Windows");
      String name = "fzn-" + SOLVER + (windows ? ".bat" : "");
      Path launcher = home.resolve(name);
      write(launcher, Files.readString(resources.resolve(name)));
      if (!launcher.toFile().setExecutable(true, false)) {
        throw new IOException(launcher + " cannot be made executable");
      }
      // Last, so that MiniZinc never finds half a solver.
      write(
          folder.resolve(SOLVER + ".msc"),
          Files.readString(resources.resolve(SOLVER + ".msc"))
              .replace("@VERSION@", version(jar))
              .replace("@LAUNCHER@", name));
    }
  }

  private static String version(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return Objects.requireNonNullElse(
          file.getManifest().getMainAttributes().getValue("Implementation-Version"), "0");
    }
  }

  /** By a rename, because a solver may be running from the old copy. */
  private static void copyJar(Path jar, Path copy) throws IOException {
    Path draft = copy.resolveSibling("." + copy.getFileName() + "." + System.nanoTime());
    try {
      Files.copy(jar, draft);
      Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A definition left by another version would still override MiniZinc's own, so it goes. */
  private static void writeLibrary(Path library, Path... sources) throws IOException {
    Files.createDirectories(library);
    Set<Path> stale = new HashSet<>(files(library));
    for (Path source : sources) {
      for (Path file : files(source)) {
        Path copy = library.resolve(file.getFileName().toString());
        write(copy, Files.readString(file));
        stale.remove(copy);
      }
    }
    for (Path file : stale) {
      if (file.getFileName().toString().matches("(fzn_|redefinitions).*\\.mzn")) {
        Files.delete(file);
      }
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static void write(Path file, String text) throws IOException {
    AtomicFile.write(file, writer -> writer.write(text));
  }
}
