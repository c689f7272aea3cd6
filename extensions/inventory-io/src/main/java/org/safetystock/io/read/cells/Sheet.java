package org.safetystock.io.read.cells;

import java.util.List;
import java.util.function.Function;
import org.safetystock.io.read.source.Findings;

/** One sheet of a workbook in either format. */
record Sheet(String file, String format, String title, boolean visible, Function<Sheet, Rows> pass)
    implements Table {

  @Override
  public String name() {
    return file + ", sheet " + Findings.quote(title);
  }

  @Override
  public Rows open() {
    return pass.apply(this);
  }

  @Override
  public void describe(Findings findings) {
    findings.fact("format", format + " workbook");
    findings.fact("sheet", title);
  }

  /** Whether the user means this sheet: by its title or, failing any such title, its number. */
  boolean isCalled(String wanted, List<Sheet> all) {
    if (all.stream().anyMatch(sheet -> sheet.hasTitle(wanted))) {
      return hasTitle(wanted);
    }
    return wanted.equals(String.valueOf(all.indexOf(this) + 1));
  }

  private boolean hasTitle(String wanted) {
    return title.strip().equalsIgnoreCase(wanted.strip());
  }
}
