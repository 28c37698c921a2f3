package org.recency.table;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.recency.InputException;

/** Writes a file whole or not at all: a failure leaves what was there before. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Produces the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the bytes. It need not close the stream. */
    void writeTo(OutputStream stream) throws IOException;
  }

  /** Writes text as UTF-8. */
  public static void write(Path path, String text) {
    write(path, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Writes a file beside the target and renames it. A link is followed, and a device or pipe is
   * written directly.
   *
   * @throws InputException if the file cannot be written
   */
  public static void write(Path path, Content content) {
    try {
      if (Files.isDirectory(path)) {
        throw new IOException("it is a folder");
      }
      if (!Files.exists(path)) {
        replace(path.toAbsolutePath(), content);
      } else if (!Files.isWritable(path)) {
        throw new AccessDeniedException(path.toString());
      } else if (Files.isRegularFile(path)) {
        replace(path.toRealPath(), content);
      } else {
        fill(path, StandardOpenOption.WRITE, content);
      }
    } catch (IOException e) {
      throw cannotWrite(path, e);
    } catch (UncheckedIOException e) {
      throw cannotWrite(path, e.getCause());
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft = target.resolveSibling(".recency-" + UUID.randomUUID() + ".tmp");
    draft.toFile().deleteOnExit(); // Ctrl-C skips the finally block.
    try {
      fill(draft, StandardOpenOption.CREATE_NEW, content);
      PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (view != null && Files.exists(target)) {
        view.setPermissions(Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path path, StandardOpenOption option, Content content)
      throws IOException {
    try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(path, option))) {
      content.writeTo(stream);
    }
  }

  private static InputException cannotWrite(Path path, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "its folder does not exist";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied";
    } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      reason = failure.getReason();
    }
    return new InputException(
        "Cannot write \""
            + path
            + "\": "
            + reason
            + ". Give a file name in a folder that you can write to.",
        cause);
  }
}
