/** Results to text, CSV, JSON and workbooks, and files that are written whole or not at all. */
@NullMarked
package org.safetystock.io.write;

import org.jspecify.annotations.NullMarked;
