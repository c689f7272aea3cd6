package org.safetystock.web.folder;

import java.io.File;
import java.util.List;
import java.util.Map;

/** Puts the names that the user knows in place of the copies' paths. */
public final class FileNames {
  private final Map<String, String> names;
  private final String folder;

  public FileNames(PlanFolder folder) {
    this.names = new InputCopies(folder).userNames();
    this.folder = folder.path() + File.separator;
  }

  public String in(String message) {
    String text = message;
    for (Map.Entry<String, String> name : names.entrySet()) {
      text = text.replace(name.getKey(), name.getValue());
    }
    return text.replace(folder, "");
  }

  public List<String> in(List<String> messages) {
    return messages.stream().map(this::in).toList();
  }
}
