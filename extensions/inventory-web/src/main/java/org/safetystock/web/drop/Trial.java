package org.safetystock.web.drop;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.Input;
import org.safetystock.io.read.Reading;
import org.safetystock.optimizer.item.Item;
import org.safetystock.service.Catalogue;
import org.safetystock.service.PlanRequest;
import org.safetystock.web.call.CallSyntax;
import org.safetystock.web.folder.InputFile;
import org.safetystock.web.folder.PlanFolder;

/**
 * What comes of reading one file by itself, with its own answers.
 *
 * @param reading null if there is a problem, and for an earlier plan, which has no roles
 * @param problem empty if the file was read
 */
public record Trial(@Nullable Reading reading, String problem) {
  static Trial of(InputFile file, PlanFolder folder, CallSyntax syntax) {
    try {
      if (file.kind().roles().isEmpty()) {
        Input.of(file.path()).asPlan();
        return new Trial(null, "");
      }
      return new Trial(read(file, folder, syntax).files().readings().get(0), "");
    } catch (InputException mistake) {
      return new Trial(null, String.valueOf(mistake.getMessage()));
    }
  }

  static Catalogue read(InputFile file, PlanFolder folder, CallSyntax syntax) {
    List<String> words = new ArrayList<>(List.of(file.kind().flag().name() + "=" + file.path()));
    file.answers()
        .flags()
        .forEach(
            (flag, values) -> folder.arguments(flag, values).forEach(a -> words.add(a.word())));
    file.mappings().forEach(mapping -> words.add("--map=" + mapping));
    if (file.kind().isHistory() || file.kind().isItems()) {
      return Catalogue.read(syntax.request(words), syntax.planner());
    }
    // The plan's items may still be to come, so one with no name stands in.
    words.add("--as-of=today");
    PlanRequest request = syntax.request(words);
    return Catalogue.of(Item.builder("").build(), request, syntax.planner());
  }

  /** Whether another trial of the file gives the same figures. */
  boolean agreesWith(Trial other) {
    return reading == null
        || (other.reading != null
            && reading.summary().equals(other.reading.summary())
            && reading.preview().understood().equals(other.reading.preview().understood()));
  }
}
