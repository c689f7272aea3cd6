package org.safetystock.web.view;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.safetystock.io.read.source.Preview;
import org.safetystock.web.folder.FileNames;
import org.safetystock.web.folder.PlanFolder;
import org.safetystock.web.typed.TypedValue;
import org.safetystock.web.work.Job;
import org.safetystock.web.work.PlanJob;
import org.safetystock.web.work.Product;
import org.safetystock.web.work.Workspace;

/** The settings and the jobs: small, since the page asks for it while work is under way. */
public final class StateView {
  private StateView() {}

  public static Map<String, Object> of(Workspace workspace) {
    synchronized (workspace) {
      PlanFolder folder = workspace.folder();
      FileNames names = new FileNames(folder);
      Map<String, Object> state = new HashMap<>();
      Map<String, String> understood = new HashMap<>();
      folder
          .values()
          .forEach(
              (name, values) ->
                  Optional.ofNullable(folder.flags().get(name))
                      .ifPresent(
                          flag ->
                              understood.put(name, TypedValue.of(flag).inWords(values.get(0)))));
      state.put("settings", folder.values());
      state.put("understood", understood);
      state.put("settingsFile", folder.settingsFile());
      state.put("folder", folder.path());
      state.put("example", workspace.isExample());
      Map<Product, Object> products = new HashMap<>();
      workspace.products().forEach((product, job) -> products.put(product, job(job, names)));
      state.put("products", products);
      Optional<PlanJob> planning = workspace.planning();
      planning.ifPresent(job -> state.put("plan", planning(job, names)));
      state.put("revision", planning.map(Job::revision).orElseGet(folder::revision));
      return state;
    }
  }

  private static Map<String, Object> planning(PlanJob job, FileNames names) {
    Map<String, Object> view = job(job, names);
    view.put("read", !job.readings().isEmpty());
    view.put("shown", job.isShown());
    view.put(
        "missing",
        job.missing().stream()
            .map(term -> Map.of("name", term.name(), "example", term.example()))
            .toList());
    view.put(
        "columns",
        job.readings().stream()
            .flatMap(reading -> reading.preview().columns().stream())
            .map(Preview.ColumnRole::role)
            .distinct()
            .toList());
    return view;
  }

  /** The status is taken first: whatever a finished job has found is there by then. */
  private static Map<String, Object> job(Job job, FileNames names) {
    return new HashMap<>(
        Map.of(
            "status",
            job.status(),
            "started",
            job.isStarted(),
            "step",
            job.step(),
            "share",
            job.share(),
            "errors",
            names.in(job.errors())));
  }
}
