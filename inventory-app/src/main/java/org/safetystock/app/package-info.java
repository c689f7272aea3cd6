/** The command line. It wires the libraries together, and holds no formula and no file format. */
@NullMarked
package org.safetystock.app;

import org.jspecify.annotations.NullMarked;
