/** Text on a terminal, for our tables and the app's messages. Not exported. */
@NullMarked
package org.safetystock.io.terminal;

import org.jspecify.annotations.NullMarked;
