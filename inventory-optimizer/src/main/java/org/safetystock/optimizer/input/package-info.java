/** What planning, files and Spark say alike about a user's input. Not stable. */
@NullMarked
package org.safetystock.optimizer.input;

import org.jspecify.annotations.NullMarked;
