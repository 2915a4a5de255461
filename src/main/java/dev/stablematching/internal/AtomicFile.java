package dev.stablematching.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Writes a file whole or not at all, so that a failure never costs the old contents. */
public final class AtomicFile {
  /** What goes in the file. */
  public interface Contents {
    void writeTo(Writer writer) throws IOException;
  }

  /** What goes in a file that is not text. */
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes text in UTF-8. */
  public static void write(Path file, Contents contents) throws IOException {
    writeBytes(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8.newEncoder()));
          contents.writeTo(writer);
          writer.flush();
        });
  }

  /** Follows a link and keeps the permissions. A device or a pipe is written in place. */
  public static void writeBytes(Path file, Bytes contents) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      writeInPlace(file, contents);
      return;
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path draft = target.resolveSibling("." + target.getFileName() + "." + System.nanoTime());
    try {
      Files.createFile(draft);
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      writeInPlace(draft, contents);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeInPlace(Path file, Bytes contents) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      contents.writeTo(out);
    }
  }
}
