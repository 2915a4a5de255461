package dev.stablematching.internal.backend;

import dev.stablematching.internal.AtomicFile;
import dev.stablematching.internal.Warnings;
import dev.stablematching.internal.device.DeviceName;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The stored thresholds, in the format that docs/backends.md describes. Loads no OpenCL. */
public final class ThresholdFile {
  private static final String VERSION = "1";

  /** One device's thresholds. */
  public record Entry(String device, Limits thresholds, DrawLimits draws) {
    /** Returns how to ask for the device. Only a number tells two cards of one model apart. */
    String nameFor(@Nullable String wanted) {
      return wanted != null && DeviceName.isNumber(wanted) ? wanted : device;
    }
  }

  private record Reading(List<Object> version, Optional<Entry> entry) {}

  /** Parsing the file takes as long as solving a small market, so it is done once. */
  private static volatile @Nullable Reading lastReading;

  private ThresholdFile() {}

  public static Path location() {
    String given =
        System.getProperty(
            "stablematching.thresholds", System.getenv("STABLE_MATCHING_THRESHOLDS"));
    if (given != null && !given.isEmpty()) {
      return Path.of(given);
    }
    String folder = System.getenv("XDG_CONFIG_HOME");
    return (folder == null || folder.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".config")
            : Path.of(folder))
        .resolve("stable-matching")
        .resolve("thresholds.properties");
  }

  /** Returns the entry of the device asked for, or else of the one calibrated last. */
  static Optional<Entry> read(Path file, @Nullable String wanted) {
    if (!file.toFile().exists()) {
      return Optional.empty();
    }
    BasicFileAttributes now;
    try {
      now = Files.readAttributes(file, BasicFileAttributes.class);
    } catch (IOException absent) {
      return Optional.empty();
    }
    List<Object> version =
        Arrays.asList(file, wanted, now.lastModifiedTime(), now.size(), now.fileKey());
    Reading last = lastReading;
    if (last == null || !last.version.equals(version)) {
      last = new Reading(version, parse(file, wanted));
      lastReading = last;
    }
    return last.entry;
  }

  private static Optional<Entry> parse(Path file, @Nullable String wanted) {
    try {
      Properties stored = load(file);
      for (int index = count(stored) - 1; index >= 0; index--) {
        String key = "device." + index + ".";
        String name = required(stored, key + "name");
        if (wanted == null || DeviceName.matches(wanted, required(stored, key + "number"), name)) {
          return Optional.of(entry(stored, key));
        }
      }
    } catch (IOException | IllegalArgumentException unusable) {
      Warnings.once(
          "%s is ignored, and propagation is serial: %s. Run `stable-matching calibrate` again, or delete it"
              .formatted(file, unusable.getMessage()));
    }
    return Optional.empty();
  }

  /** Stores one device's thresholds, and keeps the others'. A file of no use here is set aside. */
  public static void write(Path file, int number, Entry entry) throws IOException {
    Properties updated = new Properties();
    int kept = 0;
    if (Files.isRegularFile(file)) {
      try {
        kept = copyOthers(load(file), Integer.toString(number), entry.device, updated);
      } catch (IOException | IllegalArgumentException unusable) {
        updated.clear();
        Path aside = file.resolveSibling(file.getFileName() + "." + System.currentTimeMillis());
        Files.copy(file, aside);
        Warnings.once(
            "%s could not be used (%s); its contents are now in %s"
                .formatted(file, unusable.getMessage(), aside));
      }
    }
    put(updated, kept, Integer.toString(number), entry);
    updated.setProperty("version", VERSION);
    updated.setProperty("machine", machine());
    updated.setProperty("devices", Integer.toString(kept + 1));
    Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    AtomicFile.write(file, writer -> updated.store(writer, "Written by stable-matching calibrate"));
  }

  private static int copyOthers(
      Properties stored, String number, String device, Properties updated) {
    int kept = 0;
    for (int index = 0; index < count(stored); index++) {
      String key = "device." + index + ".";
      Entry other = entry(stored, key);
      String otherNumber = required(stored, key + "number");
      if (!other.device.equals(device) || !otherNumber.equals(number)) {
        put(updated, kept++, otherNumber, other);
      }
    }
    return kept;
  }

  private static void put(Properties stored, int index, String number, Entry entry) {
    String key = "device." + index + ".";
    Limits thresholds = entry.thresholds;
    stored.setProperty(key + "name", entry.device);
    stored.setProperty(key + "number", number);
    stored.setProperty(key + "listEntries", format(thresholds.listEntries()));
    stored.setProperty(key + "freePeople", format(thresholds.freePeople()));
    stored.setProperty(key + "modifiedVariables", format(thresholds.modifiedVariables()));
    stored.setProperty(key + "domainSize", format(thresholds.domainSize()));
    stored.setProperty(key + "odds.draws", format(entry.draws.draws()));
    stored.setProperty(key + "odds.listEntries", format(entry.draws.listEntries()));
  }

  private static Properties load(Path file) throws IOException {
    Properties stored = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      stored.load(reader);
    }
    if (!required(stored, "version").equals(VERSION)) {
      throw new IllegalArgumentException(
          "it has version " + stored.getProperty("version") + " and this release reads " + VERSION);
    }
    if (!required(stored, "machine").equals(machine())) {
      throw new IllegalArgumentException(
          "it was measured on another machine (" + stored.getProperty("machine") + ")");
    }
    return stored;
  }

  private static int count(Properties stored) {
    return (int) Math.min(number(stored, "devices"), Integer.MAX_VALUE);
  }

  /** The first release stored nothing for the odds. */
  private static Entry entry(Properties stored, String key) {
    return new Entry(
        required(stored, key + "name"),
        thresholds(stored, key),
        stored.containsKey(key + "odds.draws")
            ? new DrawLimits(
                number(stored, key + "odds.draws"), number(stored, key + "odds.listEntries"))
            : DrawLimits.NEVER);
  }

  private static Limits thresholds(Properties stored, String key) {
    return new Limits(
        number(stored, key + "listEntries"),
        number(stored, key + "freePeople"),
        number(stored, key + "modifiedVariables"),
        number(stored, key + "domainSize"));
  }

  private static String format(long threshold) {
    return threshold == Limits.UNREACHED ? "never" : Long.toString(threshold);
  }

  private static long number(Properties stored, String key) {
    String text = required(stored, key);
    if (!text.matches("never|[0-9]{1,18}")) {
      throw new IllegalArgumentException(key + " is \"" + text + "\", which is not a count");
    }
    return text.equals("never") ? Limits.UNREACHED : Long.parseLong(text);
  }

  private static String required(Properties stored, String key) {
    String text = stored.getProperty(key);
    if (text == null) {
      throw new IllegalArgumentException("it has no " + key);
    }
    return text.strip();
  }

  /** Tells apart the machines that share a home folder, without asking the network. */
  private static String machine() {
    String host;
    try {
      host = Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    } catch (IOException notLinux) {
      host = Objects.requireNonNullElse(System.getenv("COMPUTERNAME"), "");
    }
    return (host + " " + System.getProperty("os.name") + " " + System.getProperty("os.arch"))
        .strip();
  }
}
