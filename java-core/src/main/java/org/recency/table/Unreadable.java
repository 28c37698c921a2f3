package org.recency.table;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.recency.InputException;

/** Words the failure to read a file. */
public final class Unreadable {
  private Unreadable() {}

  /** Returns the error to throw. */
  public static InputException file(Path path, IOException cause) {
    String reason = cause.getMessage() + ".";
    if (Files.isDirectory(path)) {
      reason = "it is a folder. Give a file.";
    } else if (cause instanceof NoSuchFileException) {
      reason = "there is no such file. Check its name and folder.";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied.";
    } else if (cause instanceof EOFException || cause instanceof ZipException) {
      reason = "the file is damaged or cut short. Get it again.";
    }
    return new InputException("Cannot read \"" + path + "\": " + reason, cause);
  }
}
