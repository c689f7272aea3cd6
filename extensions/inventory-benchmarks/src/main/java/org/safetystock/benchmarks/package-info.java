/** Benchmarks of the public API. docs/performance.md has the commands and the results. */
@NullMarked
package org.safetystock.benchmarks;

import org.jspecify.annotations.NullMarked;
