package org.safetystock.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code inventory} command. */
@Command(
    name = "inventory",
    description =
        "Finds, for each item, the stock level with the least holding plus shortage cost.",
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Main.Version.class,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done.",
      "1:Some items failed; each has a row with its reason, and the others are written.",
      "2:Wrong call or unreadable file; nothing is written.",
      "3:A fault in this program."
    })
public final class Main {
  private static final Map<String, Function<Context, Object>> COMMANDS = commands();

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      description = "Log what is done, to standard error.")
  @SuppressWarnings("UnusedVariable") // Read before parsing, since models are loaded first.
  private boolean verbose;

  @Option(
      names = PluginFolder.FLAG,
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description =
          "Load models from the jars in DIR. Can be repeated. Default: "
              + PluginFolder.VARIABLE
              + ".")
  List<Path> plugins = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  @SuppressWarnings("UnusedVariable")
  private boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show the version.")
  @SuppressWarnings("UnusedVariable")
  private boolean version;

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    configureLibraries();
    OutputStream results = new FileOutputStream(FileDescriptor.out);
    // Whatever a plugin or a library prints must not land among the results.
    System.setOut(System.err);
    System.exit(run(args, System.in, results, System.err));
  }

  static void configureLibraries() {
    // Guice's generated classes only slow the start, and warn on newer JDKs.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
  }

  static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    StandardOutput results = new StandardOutput(out);
    Console console = new Console(in, results, err);
    // This also starts SLF4J, which would otherwise complain when two threads start it at once.
    Logging.setVerbose(false);
    try {
      int exit = run(new Call(args, COMMANDS.keySet()), console);
      if (exit <= ExitCodes.ITEMS_FAILED) {
        console.text().flush();
        results.requireWritten();
      }
      return exit;
    } catch (RuntimeException | Error failure) {
      return ExitCodes.report(failure, console);
    }
  }

  private static int run(Call call, Console console) {
    Logging.setVerbose(call.isVerbose());
    String[] early = call.words();
    try (Installed installed =
        new Installed(PluginFolder.named(early, System.getenv(PluginFolder.VARIABLE)), console)) {
      CommandLine inventory =
          commandLine(new Context(console, installed.models(), installed.methods()), early);
      if (early.length == 0) {
        inventory.usage(inventory.getErr());
        return ExitCodes.WRONG_CALL;
      }
      return inventory.execute(call.words(inventory));
    }
  }

  private static Map<String, Function<Context, Object>> commands() {
    Map<String, Function<Context, Object>> commands = new LinkedHashMap<>();
    commands.put("plan", PlanCommand::new);
    // A custom build may leave the page out. A method reference would load its classes here.
    if (Main.class.getResource("/org/safetystock/web/index.html") != null) {
      commands.put("serve", context -> new ServeCommand(context));
    }
    commands.put("orders", OrdersCommand::new);
    commands.put("results", ResultsCommand::new);
    commands.put("optimize", OptimizeCommand::new);
    commands.put("backtest", BacktestCommand::new);
    commands.put("simulate", SimulateCommand::new);
    commands.put("template", TemplateCommand::new);
    commands.put("inspect", InspectCommand::new);
    commands.put("tables", TablesCommand::new);
    commands.put("models", ModelsCommand::new);
    commands.put("completion", context -> new CompletionCommand());
    return commands;
  }

  static CommandLine commandLine(Context context, String... args) {
    // Reflecting on a command takes a noticeable part of a short run, so build only the one called.
    // The script for completion describes them all.
    boolean one = args.length > 0 && COMMANDS.containsKey(args[0]) && !args[0].equals("completion");
    CommandLine inventory = new CommandLine(new Main());
    COMMANDS.forEach(
        (name, command) -> {
          if (!one || name.equals(args[0])) {
            inventory.addSubcommand(name, command.apply(context));
          }
        });
    inventory.getSubcommands().values().forEach(c -> TermOptions.addFlags(c, context));
    inventory.getSubcommands().values().forEach(SaveSettings::addFlag);
    Console console = context.console();
    // Written once: JDK 17 crashes on archiving two equal lambdas of one of picocli's interfaces.
    CommandLine.ITypeConverter<Long> whole = FlagValues::whole;
    return inventory
        .setOut(console.text())
        .setErr(console.messages())
        .registerConverter(Path.class, FlagValues::path)
        .registerConverter(Charset.class, FlagValues::encoding)
        .registerConverter(ZoneId.class, FlagValues::zone)
        .registerConverter(Double.class, FlagValues::number)
        .registerConverter(Long.class, whole)
        .registerConverter(long.class, whole)
        .registerConverter(int.class, FlagValues::count)
        .setExpandAtFiles(false)
        .setExecutionStrategy(new SaveSettings(console))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(30)
        .setParameterExceptionHandler(
            (mistake, all) -> WrongCall.report(mistake, List.of(all), context))
        .setExecutionExceptionHandler((failure, c, parsed) -> ExitCodes.report(failure, console));
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"inventory " + (version == null ? "(unpackaged)" : version)};
    }
  }
}
