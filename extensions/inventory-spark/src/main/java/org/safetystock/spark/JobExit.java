package org.safetystock.spark;

import com.google.common.base.Throwables;
import java.io.PrintStream;
import org.apache.spark.SparkThrowable;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import picocli.CommandLine;

/** The job's exit codes, which are those of the command line, and whose fault a failure is. */
final class JobExit {
  static final int DONE = 0;
  static final int ITEMS_FAILED = 1;
  static final int WRONG_CALL = 2;
  static final int FAULT = 3;

  /** How Spark's errors start when a file, and not the job, is at fault. */
  private static final String FILE_ERRORS =
      "(PATH_|FAILED_READ_FILE|CANNOT_READ_FILE|UNABLE_TO_INFER_SCHEMA|COLUMN_ALREADY_EXISTS"
          + "|PARQUET_TYPE_|CONFLICTING_DIRECTORY_STRUCTURES|CONFLICTING_PARTITION_COLUMN_NAMES).*";

  private JobExit() {}

  /**
   * Returns the code for the driver's process. In cluster mode its only reader is the cluster's
   * manager, which takes any but zero for a crash and runs the finished job again.
   */
  static int ofDriver(int code, @Nullable String deployMode) {
    return code == ITEMS_FAILED && "cluster".equals(deployMode) ? DONE : code;
  }

  /** Tells the user of a failure, and returns its code. */
  static int report(Throwable failure, PrintStream messages) {
    for (Throwable cause : Throwables.getCausalChain(failure)) {
      String mistake = usersMistake(cause);
      if (mistake != null) {
        messages.println("Error: " + mistake);
        return WRONG_CALL;
      }
    }
    messages.println("Error: a fault in this program or in the cluster:");
    failure.printStackTrace(messages);
    return FAULT;
  }

  private static @Nullable String usersMistake(Throwable cause) {
    if (cause instanceof InputException) {
      return cause.getMessage();
    }
    if (cause instanceof CommandLine.ParameterException) {
      return cause.getMessage() + "; see --help";
    }
    if (cause instanceof OutOfMemoryError) {
      return "too little memory: give spark-submit more --driver-memory or --executor-memory";
    }
    if (cause instanceof SparkThrowable known
        && String.valueOf(known.getCondition()).matches(FILE_ERRORS)) {
      String detail = cause.getCause() == null ? "" : cause.getCause().getMessage() + "\n";
      return cause.getMessage()
          + "\n"
          + CsvFiles.badQuote(cause).orElse(detail + "Check the path, its files and --in-format.");
    }
    return null;
  }
}
