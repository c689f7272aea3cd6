package org.safetystock.web.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.settings.Argument;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Term;
import org.safetystock.service.Book;
import org.safetystock.service.PlanEntry;
import org.safetystock.service.StoredPlan;
import org.safetystock.web.call.CallSyntax;
import org.safetystock.web.drop.Drops;
import org.safetystock.web.folder.EditsFile;
import org.safetystock.web.folder.ExampleShop;
import org.safetystock.web.folder.FileNames;
import org.safetystock.web.folder.InputCopies;
import org.safetystock.web.folder.PlanFolder;
import org.safetystock.web.folder.StaleException;
import org.slf4j.LoggerFactory;

/**
 * The open folder and the work on it. The folder is the only truth: each change is written first,
 * and the plan follows whatever the folder holds.
 */
public final class Workspace implements AutoCloseable {
  /** Edits come in runs, and a whole plan after each would slow the next. */
  private static final Duration AFTER_AN_EDIT = Duration.ofSeconds(2);

  private static final Period STILL_CURRENT = Period.ofDays(31);

  private final CallSyntax syntax;
  private final PlanFolder own;
  private final Jobs jobs;
  private final Supplier<LocalDate> today;
  private final Map<Product, ProductJob> products = new EnumMap<>(Product.class);
  private PlanFolder folder;
  private Drops drops;
  private @Nullable PlanJob planning;
  private @Nullable LocalDate plannedOn;

  public Workspace(Path path, Path temporary, CallSyntax syntax, Supplier<LocalDate> today)
      throws IOException {
    this.today = today;
    this.syntax = syntax;
    this.own = new PlanFolder(path, syntax);
    this.folder = own;
    new InputCopies(own).sweep();
    this.jobs = new Jobs(temporary);
    this.drops = new Drops(own, syntax);
  }

  public Planner planner() {
    return syntax.planner();
  }

  public synchronized PlanFolder folder() {
    return folder;
  }

  public synchronized Drops drops() {
    return drops;
  }

  public synchronized boolean isExample() {
    return !folder.equals(own);
  }

  /**
   * The run for the folder as it is now, which is started if there is none; empty without files.
   */
  public synchronized Optional<PlanJob> planning() {
    // The settings may say "today", and a page may stay open overnight.
    if (planning == null
        || !planning.revision().equals(folder.revision())
        || !today.get().equals(plannedOn)) {
      plan(null, null, Duration.ZERO);
    }
    return Optional.ofNullable(planning);
  }

  /** The plans to show; they may still lack what the last edit does to other items. */
  public StoredPlan shown() {
    return planning()
        .flatMap(PlanJob::plan)
        .orElseThrow(() -> new InputException("there is no plan yet"));
  }

  private void plan(@Nullable PlanJob earlier, @Nullable StoredPlan shown, Duration delay) {
    cancel();
    products.values().forEach(old -> jobs.discard(old.folder()));
    products.clear();
    planning = null;
    plannedOn = today.get();
    if (!folder.values("--history").isEmpty() || !folder.values("--items").isEmpty()) {
      folder.nameBook();
      List<String> words = folder.resolved().stream().map(Argument::word).toList();
      FileNames names = new FileNames(folder);
      PlanJob.Request request = () -> syntax.request(words).worded(names::in);
      planning = new PlanJob(folder.revision(), request, planner(), earlier, shown);
      jobs.start(planning, delay);
    }
  }

  /** Stops whatever runs or waits. */
  public synchronized void cancel() {
    if (planning != null) {
      planning.cancel();
    }
    products.values().forEach(Job::cancel);
  }

  /** Plans again, as after a cancellation. */
  public synchronized void restart() {
    plan(null, null, Duration.ZERO);
  }

  /**
   * Refuses a request from a page that has not seen the latest change.
   *
   * @throws StaleException if the folder is no longer at this revision
   */
  public synchronized void require(String revision) {
    if (!folder.revision().equals(revision)) {
      throw new StaleException();
    }
  }

  /** Saves some flags, unless the command line would refuse them beside the others. */
  public synchronized void set(Map<String, List<String>> changes) {
    List<Argument> call = new ArrayList<>(folder.resolved());
    call.removeIf(saved -> changes.containsKey(saved.flag()));
    changes.forEach((flag, values) -> call.addAll(folder.arguments(flag, values)));
    syntax.request(call.stream().map(Argument::word).toList());
    PlanJob earlier = planning().orElse(null);
    folder.set(changes);
    plan(earlier, null, Duration.ZERO);
  }

  /** Saves an item's own terms, and plans it again at once; a blank takes an edit back. */
  public synchronized void edit(PlanEntry line, Map<String, String> terms) {
    StoredPlan before = shown();
    Item.Builder typed = Item.builder("").origin(Origin.FLAGS);
    terms.forEach(typed::set);
    planner().checkDefaults(typed.build());
    if (line.day().isEmpty() && typed.build().has(Term.ORDER_OVERRIDE)) {
      throw new InputException("a quantity holds for one day's plan, so first set --as-of");
    }
    PlanJob earlier = planning().orElseThrow();
    EditsFile edits = new EditsFile(folder);
    edits.set(line.key(), terms, line.day());
    plan(earlier, before.replanned(line, edits.sources(), planner()), AFTER_AN_EDIT);
  }

  public synchronized Book book() {
    return Book.at(folder.book());
  }

  /** Today; or the plan's day, for someone who tries the page on the exports of another time. */
  public synchronized LocalDate buyersDay() {
    LocalDate now = today.get();
    return planning()
        .flatMap(PlanJob::day)
        .filter(day -> day.isAfter(now) || day.plus(STILL_CURRENT).isBefore(now))
        .orElse(now);
  }

  /** Places the whole plan's orders: one supplier's, or all for null. */
  public synchronized void place(@Nullable String only) {
    PlanJob job = planning().orElseThrow(() -> new InputException("there is no plan yet"));
    job.place(only);
    plan(job, null, Duration.ZERO);
  }

  /** Changes placed orders. Such changes come in runs too, so the plan stays until it follows. */
  public synchronized void changeBook(Consumer<Book> change) {
    Optional<PlanJob> earlier = planning();
    change.accept(book());
    plan(earlier.orElse(null), earlier.flatMap(PlanJob::plan).orElse(null), AFTER_AN_EDIT);
  }

  /** Opens the example in a temporary folder, or goes back to the user's own. */
  public synchronized void showExample(boolean example) throws IOException {
    if (isExample()) {
      jobs.discard(folder.path());
    }
    folder = example ? new PlanFolder(jobs.newFolder(), syntax) : own;
    drops = new Drops(folder, syntax);
    if (example) {
      ExampleShop.writeTo(folder, today.get());
    }
  }

  /** Starts a product, unless it is made or under way for the folder as it is now. */
  public synchronized void make(Product product) throws IOException {
    ProductJob old = products().get(product);
    if (old != null && (old.status() == Job.Status.RUNNING || old.status() == Job.Status.DONE)) {
      return;
    }
    PlanJob last = planning().orElseThrow(() -> new InputException("there is no plan yet"));
    if (last.status() == Job.Status.CANCELLED && !product.isFramed()) {
      plan(last, last.plan().orElse(null), Duration.ZERO);
    }
    // A product comes from the whole plan, so it takes its turn after that.
    PlanJob plan = planning().orElseThrow();
    ProductJob job = new ProductJob(product, plan, book(), jobs.newFolder());
    jobs.start(job, plan.isStarted() ? Duration.ZERO : AFTER_AN_EDIT);
    products.put(product, job);
  }

  /** The products that were asked for since the folder last changed. */
  public synchronized Map<Product, ProductJob> products() {
    planning();
    // Systems clear their temporary folder.
    products
        .values()
        .removeIf(job -> job.status() == Job.Status.DONE && Files.notExists(job.file()));
    return new EnumMap<>(products);
  }

  /** The file of a product that is ready. */
  public synchronized Path made(Product product) {
    ProductJob job = products().get(product);
    if (job == null || job.status() != Job.Status.DONE) {
      throw new InputException("this download is gone, or the plan has changed: ask for it again");
    }
    return job.file();
  }

  @Override
  public void close() {
    cancel();
    jobs.close();
    try {
      new InputCopies(own).sweep();
    } catch (IOException | UncheckedIOException | InputException failure) {
      LoggerFactory.getLogger(Workspace.class).debug("The next start sweeps instead", failure);
    }
  }
}
