package org.safetystock.web.folder;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A file for the plan to read.
 *
 * @param id its path as the settings have it
 * @param name what the user calls it
 */
public record InputFile(InputKind kind, String id, Path path, String name, Answers answers) {
  public InputFile with(Answers others) {
    return new InputFile(kind, id, path, name, others);
  }

  /** The same bytes as a file of another kind, with the answers that hold for any kind. */
  public InputFile as(InputKind other) {
    Map<String, List<String>> flags =
        Maps.filterKeys(answers.flags(), Answers.OF_ANY_FILE::contains);
    return new InputFile(other, id, path, name, Answers.NONE.with(flags));
  }

  /** The values of {@code --map} that give its columns their roles, and no other file's. */
  public List<String> mappings() {
    return answers.roles().entrySet().stream()
        .map(role -> path.getFileName() + ":" + role.getKey() + "=" + role.getValue())
        .sorted()
        .toList();
  }
}
