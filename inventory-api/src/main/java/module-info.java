/** The interfaces that an inventory model implements, and the arithmetic that models share. */
module org.safetystock.api {
  requires static org.jspecify;

  exports org.safetystock.api;
}
