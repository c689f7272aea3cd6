package org.safetystock.web.drop;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.safetystock.web.folder.Answers;
import org.safetystock.web.folder.InputFile;

/**
 * What a new export takes over from the files of its kind, so that nothing is asked every week.
 *
 * @param isSameExport whether one of them has just the same columns
 */
record EarlierAnswers(Answers answers, boolean isSameExport) {
  /**
   * The same export takes all answers. Any other takes only the roles of the headers that it has.
   */
  static EarlierAnswers of(InputFile dropped, List<InputFile> earlier) {
    Answers answers = Answers.NONE;
    for (InputFile file : earlier) {
      Optional<FirstRows> old = FirstRows.find(file);
      Optional<FirstRows> now = FirstRows.find(dropped.with(file.answers()));
      if (old.isEmpty() || now.isEmpty()) {
        continue;
      }
      if (now.get().isLike(old.get())) {
        // The year was that of the other file's oldest date.
        return new EarlierAnswers(file.answers().with(Map.of("--year", List.of())), true);
      }
      for (Map.Entry<String, String> role : file.answers().roles().entrySet()) {
        String header = header(role.getKey(), old.get().header());
        int column = header.isEmpty() ? -1 : now.get().header().indexOf(header);
        if (column >= 0) {
          answers = answers.withRole(String.valueOf(column + 1), role.getValue());
        }
      }
    }
    return new EarlierAnswers(answers, false);
  }

  private static String header(String column, List<String> headers) {
    Integer number = Ints.tryParse(column);
    return number == null || number < 1 || number > headers.size()
        ? column
        : headers.get(number - 1);
  }
}
