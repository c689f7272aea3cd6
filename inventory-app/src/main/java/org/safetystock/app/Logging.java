package org.safetystock.app;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.Locale;
import org.safetystock.io.terminal.TerminalText;
import org.slf4j.LoggerFactory;

/** Sends the log to standard error. It is set up in code, since parsing XML slows every start. */
public final class Logging extends ContextAwareBase implements Configurator {
  private static final String OURS = "org.safetystock";

  /** Creates the configurator; Logback calls this. */
  public Logging() {}

  static void setVerbose(boolean on) {
    if (LoggerFactory.getLogger(OURS) instanceof Logger ours) {
      ours.setLevel(on ? Level.DEBUG : null);
    }
  }

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setLayout(new Line());
    ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
    appender.setContext(loggers);
    appender.setTarget("System.err");
    appender.setEncoder(encoder);
    appender.start();
    Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.WARN);
    root.addAppender(appender);

    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  private static final class Line extends LayoutBase<ILoggingEvent> {
    @Override
    public String doLayout(ILoggingEvent event) {
      var thrown = event.getThrowableProxy();
      return event.getLevel().toString().toLowerCase(Locale.ROOT)
          + ": "
          + TerminalText.harmless(event.getFormattedMessage())
          + "\n"
          + (thrown == null ? "" : ThrowableProxyUtil.asString(thrown));
    }
  }
}
